import org.jspecify.annotations.NullMarked;

/** Turns flows into maps, and follows the orbits of both. */
@NullMarked
module dev.vole.schemes {
    requires transitive dev.vole.model;
    requires commons.math3;
    requires org.slf4j;

    exports dev.vole.schemes;
    exports dev.vole.schemes.orbit;
    exports dev.vole.schemes.space;
    exports dev.vole.schemes.orbit.batch to
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;
    exports dev.vole.schemes.stepper to
            dev.vole.analysis,
            dev.vole.control,
            dev.vole.services;

    uses dev.vole.schemes.Scheme;
}
