package dev.vole.analysis.consistency;

/** What a scheme may keep of its flow. */
public enum Aspect {
    /** It tends to this flow as the step goes to 0. */
    EQUATIONS,
    /** Positive states of the domain map to positive states. */
    POSITIVITY,
    /** No state steps over an upper edge of the domain that the flow respects. Checked where there is such an edge. */
    DOMAIN,
    /** No equilibrium is lost, moved or added. */
    EQUILIBRIA,
    /** Each equilibrium keeps its class. */
    STABILITY,
    /** No orbit escapes that stays bounded in the flow. */
    BOUNDEDNESS,
    /** Orbits end on attractors like the flow's. */
    ATTRACTORS,
    /** Each linear total that the flow conserves is kept. Checked where there is one. */
    TOTALS
}
