package dev.vole.services.report;

/**
 * The parts of a report that have a budget each, with the command that computes each alone. A budget is in billions of
 * operations, about the seconds of one core, and holds what the bundled examples need with some to spare.
 */
enum Section {
    EQUILIBRIA("the search for equilibria", "equilibria", 3),
    ORBIT("the orbit from the start", "portrait", 4),
    PATTERN("the simulation in space", "simulate", 15),
    EXPONENTS("the measurement of the exponents", "lyapunov", 2),
    ATTRACTORS("the search for attractors", "attractors", 4),
    BIFURCATIONS("the search for bifurcations", "bifurcations", 5),
    CYCLES("the continuation of cycles", "bifurcations", 5),
    DIAGRAM("the orbit diagram", "diagram", 3),
    EXPONENT_SWEEP("the sweep of the exponents", "lyapunov", 6),
    SIDES("the drawing of orbits beside the bifurcations", "portrait", 6),
    CURVES("the continuation of curves", "curves", 10),
    CHART("the chart", "chart", 22),
    AUDIT("the audit of the scheme", "consistency", 8),
    REPRODUCTION("the derivation of the reproduction number", "formulas", 12),
    FORMULAS("the derivation of formulas", "formulas", 8),
    PERSISTENCE("the study of persistence", "persistence", 4);

    /** What the section does, as the subject of a sentence. */
    final String work;

    final String command;

    /** Its usual budget. */
    final double operations;

    Section(String work, String command, double billions) {
        this.work = work;
        this.command = command;
        this.operations = billions * 1e9;
    }
}
