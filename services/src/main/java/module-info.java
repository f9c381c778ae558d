import org.jspecify.annotations.NullMarked;

/** What the front ends call: requests that run to results, and those as text, tables, JSON, figures and reports. */
@NullMarked
module dev.vole.services {
    requires transitive dev.vole.control;
    requires transitive java.desktop;
    requires pngencoder;
    requires com.fasterxml.jackson.core;
    requires jlatexmath;
    requires org.jfree.jfreechart;
    requires VectorGraphics2D;

    exports dev.vole.services;
    exports dev.vole.services.attractors;
    exports dev.vole.services.bifurcation;
    exports dev.vole.services.chart;
    exports dev.vole.services.lyapunov;
    exports dev.vole.services.control;
    exports dev.vole.services.curves;
    exports dev.vole.services.diagram;
    exports dev.vole.services.document;
    exports dev.vole.services.equilibria;
    exports dev.vole.services.figure;
    exports dev.vole.services.formulas;
    exports dev.vole.services.input;
    exports dev.vole.services.orbit;
    exports dev.vole.services.output;
    exports dev.vole.services.report;
    exports dev.vole.services.schemes;
    exports dev.vole.services.overview;
    exports dev.vole.services.study;
    exports dev.vole.services.task;
}
