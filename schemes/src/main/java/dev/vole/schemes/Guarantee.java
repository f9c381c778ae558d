package dev.vole.schemes;

/** What a scheme keeps at every step, for every flow that it accepts. */
public enum Guarantee {
    /** Positive states stay positive. */
    POSITIVITY,
    /** Its fixed points are the flow's equilibria, wherever it is defined. */
    EQUILIBRIA,
    /** Each equilibrium keeps its class, so a Hopf point stays where it is. */
    STABILITY,
    /** Each sum of variables with non-negative weights whose terms cancel in the flow, such as S + I + R, is constant. */
    TOTALS
}
