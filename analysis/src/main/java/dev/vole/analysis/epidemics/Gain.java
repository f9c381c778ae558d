package dev.vole.analysis.epidemics;

import dev.vole.model.expr.Expr;

/**
 * A term that adds to an infected compartment, and what it was taken for. Every other term of those equations is a loss.
 *
 * @param variable the compartment
 * @param term the term
 * @param kind what its form says that it is
 * @param source the variable that it comes from or grows with; the compartment itself if there is no other
 * @param infection whether it counts as new infection, in F, and not as a transfer, in V
 */
public record Gain(String variable, Expr term, Kind kind, String source, boolean infection) {
    /** What a gain is. The first that fits is taken. */
    public enum Kind {
        /** An uninfected compartment loses it. */
        INCIDENCE,
        /** Another infected compartment loses it. */
        PROGRESSION,
        /** It grows with an uninfected compartment, or with what the infected leave of a total. */
        CONTACT,
        /** In a flow, the compartment adds to itself, as by vertical transmission. */
        OFFSPRING,
        /** In a map, it is the part of the compartment that stays. */
        SURVIVAL,
        /** Another infected compartment makes it at no loss, as hosts shed a pathogen. */
        SHEDDING
    }
}
