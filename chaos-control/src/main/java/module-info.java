import org.jspecify.annotations.NullMarked;

/** Stabilises unstable fixed points and cycles of maps: hybrid control, OGY and state feedback. */
@NullMarked
module dev.vole.control {
    requires transitive dev.vole.analysis;
    requires commons.math3;
    requires org.slf4j;

    exports dev.vole.control;
}
