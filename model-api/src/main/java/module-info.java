import org.jspecify.annotations.NullMarked;

/** Models as expressions: the model language, exact derivatives, interval bounds and compiled kernels. */
@NullMarked
module dev.vole.model {
    requires transitive org.jspecify;
    requires org.objectweb.asm;
    requires org.slf4j;

    exports dev.vole.model;
    exports dev.vole.model.expr;
    exports dev.vole.model.interval;
    exports dev.vole.model.text;
    exports dev.vole.model.algebra to
            dev.vole.schemes,
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.model.bounds to
            dev.vole.schemes,
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.model.field to
            dev.vole.schemes,
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.model.kernel to
            dev.vole.schemes,
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.model.piecewise to
            dev.vole.schemes,
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.model.support to
            dev.vole.schemes,
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services,
            dev.vole.cli,
            dev.vole.workbench;
}
