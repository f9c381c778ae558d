package dev.vole.analysis.bifurcation;

/** The ways in which stability changes with one parameter. */
public enum BifurcationType {
    /** Two equilibria meet and vanish. */
    FOLD,
    /** Two branches cross and exchange stability. */
    TRANSCRITICAL,
    /** Two equilibria split off from a third. */
    PITCHFORK,
    /** A multiplier passes -1, and the period doubles. */
    FLIP,
    /** A pair of multipliers crosses the unit circle, and an invariant curve is born. */
    NEIMARK_SACKER,
    /** A pair of eigenvalues crosses the imaginary axis, and a limit cycle is born. */
    HOPF,
    /** A limit cycle meets a saddle, and its period grows without bound. */
    HOMOCLINIC,
    /** A limit cycle meets several saddles at once, and its period grows without bound. */
    HETEROCLINIC,
    /** Waves of one length begin to grow on a uniform state, and stand still. */
    TURING,
    /** Waves of one length begin to grow on a uniform state, and oscillate. */
    WAVE;

    /** {@return whether branches meet there and go on} */
    public boolean isCrossing() {
        return this == TRANSCRITICAL || this == PITCHFORK;
    }

    /** {@return whether a complex pair is critical there} */
    public boolean oscillates() {
        return this == HOPF || this == NEIMARK_SACKER || this == WAVE;
    }

    /** {@return whether its critical mode varies in space} */
    public boolean isSpatial() {
        return this == TURING || this == WAVE;
    }

    /** {@return whether an orbit joins saddles there} */
    public boolean isConnecting() {
        return this == HOMOCLINIC || this == HETEROCLINIC;
    }
}
