package dev.vole.analysis.attractors;

/** How far the exponents of an orbit are measured before its limit set is named. */
enum Scrutiny {
    /** Not at all: a cycle is taken to attract, and nothing else that moves is named. */
    GLANCE,
    /** A cycle is taken to attract, and no torus is recognised. */
    QUICK,
    /** Each kind of attractor is checked, with no more exponents than that takes. */
    CLOSE,
    /** All the largest exponents are measured at full length, to be reported. */
    FULL
}
