package dev.vole.analysis.epidemics;

import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;

/**
 * The next-generation matrix at one disease-free state. Matrices are by rows, in the order of the infected variables.
 *
 * @param state each variable's value there; one with no closed form stands for itself, in the other formulas too
 * @param now that state at the current parameter values
 * @param stable whether it attracts while the infection is absent; if not, the number only tells whether the infection
 *     grows close to it
 * @param infections F, the slopes of the new infections
 * @param transfers V, the slopes of the losses less the transfers; for a map I - T, with T the slopes of all but the new
 *     infections
 * @param matrix F V⁻¹; empty if it was too long to derive
 * @param strains the numbers of the groups that keep up their infections apart, if there are several
 * @param value the spectral radius of that matrix, if it has a closed form
 * @param current the same at the current parameter values
 */
public record NextGeneration(
        List<Expr> state,
        State now,
        boolean stable,
        List<Expr> infections,
        List<Expr> transfers,
        List<Expr> matrix,
        List<Strain> strains,
        Optional<Expr> value,
        double current) {
    /**
     * An irreducible block of the matrix. The reproduction number is the largest of theirs.
     *
     * @param variables the compartments that its new infections enter
     * @param value its spectral radius, if that has a closed form
     * @param current the same at the current parameter values
     */
    public record Strain(List<String> variables, Optional<Expr> value, double current) {}
}
