package dev.vole.analysis.dynamics;

import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.Flow;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The spectra of a model with diffusion: those of its skeleton, and at each wavenumber k the eigenvalues of J - k²D. */
final class DiffusionSpectra implements Spectra {
    private final Spectra uniform;

    /** J and then D. A wave moves a conserved total about, so J is not confined to the level set. */
    private final Kernel matrices;

    DiffusionSpectra(Spectra uniform, ReactionDiffusion model, Collection<Expr> varied) {
        Flow skeleton = model.skeleton();
        List<Expr> state = skeleton.stateSymbols();
        List<Expr> rates = Singularities.of(Specialization.of(skeleton.rates(), skeleton, varied), state)
                .differentiable();
        this.uniform = uniform;
        this.matrices = Kernel.of(
                Graph.concat(Derivatives.jacobian(rates, state), model.diffusion()),
                Graph.concat(state, skeleton.parameterSymbols()));
    }

    @Override
    public Spectrum at(double[] state, double[] parameters, List<Integer> muted) {
        return uniform.at(state, parameters, muted);
    }

    @Override
    public Spectrum within(double[] state, Interval[] enclosure, double[] parameters) {
        return uniform.within(state, enclosure, parameters);
    }

    @Override
    public Optional<Dispersion> dispersion(double[] state, double[] parameters) {
        double[] both = matrices.evaluate(Doubles.concat(state, parameters));
        return Doubles.isFinite(both) && !linearization().isSingular(state)
                ? Optional.of(new Dispersion(
                        Arrays.copyOf(both, both.length / 2),
                        Arrays.copyOfRange(both, both.length / 2, both.length),
                        !linearization().levelSet().isWhole()))
                : Optional.empty();
    }

    @Override
    public Linearization linearization() {
        return uniform.linearization();
    }
}
