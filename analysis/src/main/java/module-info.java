import org.jspecify.annotations.NullMarked;

/** Equilibria, stability, bifurcations, sweeps and portraits of any flow or map, with no initial guess. */
@NullMarked
module dev.vole.analysis {
    requires transitive dev.vole.schemes;
    requires commons.math3;
    requires rings;
    requires org.slf4j;

    exports dev.vole.analysis;
    exports dev.vole.analysis.attractors;
    exports dev.vole.analysis.bifurcation;
    exports dev.vole.analysis.consistency;
    exports dev.vole.analysis.epidemics;
    exports dev.vole.analysis.formulas;
    exports dev.vole.analysis.global;
    exports dev.vole.analysis.lyapunov;
    exports dev.vole.analysis.persistence;
    exports dev.vole.analysis.equilibria;
    exports dev.vole.analysis.portrait;
    exports dev.vole.analysis.regimes;
    exports dev.vole.analysis.sections;
    exports dev.vole.analysis.space;
    exports dev.vole.analysis.stability;
    exports dev.vole.analysis.sweep;
    exports dev.vole.analysis.cycles to
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.analysis.reduction to
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.analysis.dynamics to
            dev.vole.workbench,
            dev.vole.control,
            dev.vole.services;
}
