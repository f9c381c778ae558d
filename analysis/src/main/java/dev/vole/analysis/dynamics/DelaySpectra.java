package dev.vole.analysis.dynamics;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.linear.CharacteristicMatrix;
import dev.vole.analysis.linear.CharacteristicRoots;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DelayFlow;
import dev.vole.model.Flow;
import dev.vole.model.Lag;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The spectra of a model with delays: the rightmost roots of its characteristic matrix. */
final class DelaySpectra implements Spectra {
    /** The error of a root, relative to the rates that are coupled to it. */
    private static final double ROUNDING = 1e-12;

    /** A delay that is this share of the fastest time moves no root by more than rounding does. */
    private static final double BRIEF = 1e-12;

    private final Spectra skeleton;
    private final int[] lagged;

    /** The derivatives of the rates by the state and the lags, by rows, and then the delays. */
    private final Kernel derivatives;

    DelaySpectra(Spectra skeleton, DelayFlow model, Collection<Expr> varied) {
        if (!skeleton.linearization().levelSet().isWhole()) {
            throw new NoAnswerException(
                    "the rest states of this model with delays are not isolated, since without the delays it conserves a"
                            + " total; replace one variable by the total less the others, or simulate it");
        }
        Flow flow = model.skeleton();
        List<Expr> rates = Singularities.of(Specialization.of(model.rates(), flow, varied), model.arguments())
                .differentiable();
        this.skeleton = skeleton;
        this.lagged = model.lagged();
        this.derivatives = Kernel.of(
                Graph.concat(
                        Derivatives.jacobian(rates, model.arguments()),
                        model.lags().stream().map(Lag::delay).toList()),
                Graph.concat(model.arguments(), flow.parameterSymbols()));
    }

    @Override
    public Optional<CharacteristicMatrix> characteristic(double[] state, double[] parameters, List<Integer> muted) {
        int n = state.length;
        int width = n + lagged.length;
        double[] values = derivatives.evaluate(Doubles.concat(
                Doubles.of(width, k -> state[k < n ? k : lagged[k - n]]), parameters));
        return Optional.of(new CharacteristicMatrix(
                linearization().mute(Doubles.of(n * n, k -> values[k / n * width + k % n]), muted, parameters),
                IntStream.range(0, lagged.length)
                        .mapToObj(k -> new CharacteristicMatrix.Term(
                                lagged[k],
                                Math.max(0, values[n * width + k]),
                                Doubles.of(n, i -> values[i * width + n + k])))
                        .toList()));
    }

    @Override
    public Spectrum at(double[] state, double[] parameters, List<Integer> muted) {
        return spectrum(state, characteristic(state, parameters, muted).orElseThrow(), 0);
    }

    @Override
    public Spectrum within(double[] state, Interval[] enclosure, double[] parameters) {
        return spectrum(
                state,
                characteristic(state, parameters, List.of()).orElseThrow(),
                skeleton.within(state, enclosure, parameters).modes().stream()
                        .mapToDouble(Mode::error)
                        .max()
                        .orElse(0));
    }

    /** Each group of variables that act on each other has roots of its own, of which those right of every group's line are kept. */
    private Spectrum spectrum(double[] state, CharacteristicMatrix matrix, double doubt) {
        double[] sizes = matrix.absolute().sum(term -> 1);
        if (!Doubles.isFinite(sizes) || linearization().isSingular(state)) {
            return new Spectrum(List.of(), 0, false);
        }
        double fastest = Spectrum.of(sizes, 0).fastestRate();
        List<Mode> modes = new ArrayList<>();
        double line = Double.NEGATIVE_INFINITY;
        for (int[] group : Eigenvalues.blocks(sizes, state.length)) {
            CharacteristicMatrix own = matrix.among(group, BRIEF / fastest);
            if (own.terms().isEmpty()) {
                modes.addAll(Spectrum.of(own.sum(term -> 0), 0).modes());
            } else {
                CharacteristicRoots.Found found = CharacteristicRoots.of(own)
                        .orElseThrow(
                                () -> new NoAnswerException("the rightmost characteristic roots could not be resolved,"
                                        + " since a delay is very long beside the rates; shorten it"));
                line = Math.max(line, found.line());
                found.roots()
                        .forEach(root -> modes.add(new Mode(
                                new Eigenvalue(root.getReal() + 0.0, root.getImaginary() + 0.0),
                                root.getReal(),
                                ROUNDING * fastest)));
            }
        }
        double edge = line;
        return new Spectrum(
                modes.stream()
                        .filter(mode -> mode.growth() > edge)
                        .map(mode -> new Mode(mode.rate(), mode.growth(), mode.error() + doubt))
                        .sorted(Comparator.comparingDouble(Mode::growth)
                                .thenComparingDouble(mode -> mode.rate().im())
                                .reversed())
                        .toList(),
                0,
                Double.isInfinite(line));
    }

    @Override
    public Linearization linearization() {
        return skeleton.linearization();
    }
}
