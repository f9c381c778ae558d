package dev.vole.analysis.filippov;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.linear.LeastNorm;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The linear behaviour at the rest states of a piece on thresholds: along its surfaces, and across them. */
public final class SlidingMotion {
    /** A speed toward a surface, or an entry of a Jacobian, this small beside its terms may be the rounding of 0. */
    private static final double CANCELLED = 1e-11;

    /** Singular values of the scaled gradients below this are 0. */
    private static final double SINGULAR = 1e-12;

    private final int n;
    private final int k;
    private final Kernel rates;

    /** By rows: the derivatives of the rates by the state and by the shares, and those of the surfaces and any totals. */
    private final Kernel byState;

    private final Kernel byShares;
    private final Kernel gradients;

    /** For a planar flow whose rates jump only along the threshold. */
    private final Optional<TwoFold> twoFold;

    /** Prepares for all values of the varied parameters and the current values of the others. */
    public SlidingMotion(Flow flow, Piece piece, Collection<Expr> varied) {
        List<Expr> state = flow.stateSymbols();
        List<Expr> inputs = Graph.concat(Graph.concat(state, piece.shares()), flow.parameterSymbols());
        List<Expr> constant =
                Graph.concat(piece.surfaces(), LevelSet.of(flow, varied).constraints());
        this.n = state.size();
        this.k = piece.shares().size();
        this.rates = Kernel.of(piece.rates(), inputs);
        this.byState = Kernel.of(Derivatives.jacobian(piece.rates(), state), inputs);
        this.byShares = Kernel.of(Derivatives.jacobian(piece.rates(), piece.shares()), inputs);
        this.gradients = Kernel.of(Derivatives.jacobian(constant, state), inputs);
        this.twoFold = Optional.of(piece)
                .filter(planar -> constant.size() == 1 && Pieces.of(flow).twoFolds() && planar.hasTwoFolds(flow))
                .map(planar -> new TwoFold(planar, state, inputs));
    }

    /**
     * {@return whether orbits on all sides reach the surfaces near a state, which is followed by its shares} It fails if both
     * sides of one surface lead away. It is unknown where a side is tangent, or where the answer for one surface depends on
     * the side of another.
     */
    public Verdict attracts(double[] point, double[] parameters) {
        double[] normals = gradients.evaluate(Doubles.concat(point, parameters));
        int[] inward = new int[k];
        int corners = 1 << k;
        for (int corner = 0; corner < corners; corner++) {
            double[] inputs = Doubles.concat(point, parameters);
            for (int j = 0; j < k; j++) {
                inputs[n + j] = corner >> j & 1;
            }
            double[] velocity = rates.evaluate(inputs);
            double[] jumps = byShares.evaluate(inputs);
            for (int j = 0; j < k; j++) {
                double speed = 0;
                double size = 0;
                for (int i = 0; i < n; i++) {
                    speed += normals[j * n + i] * velocity[i];
                    size += Math.abs(normals[j * n + i] * jumps[i * k + j]);
                }
                boolean clear = size > 0 && Math.abs(speed) > CANCELLED * size;
                inward[j] += !clear ? 0 : (speed > 0) == (inputs[n + j] == 0) ? 1 : -1;
            }
        }
        return Arrays.stream(inward).allMatch(count -> count == corners)
                ? Verdict.HOLDS
                : Arrays.stream(inward).anyMatch(count -> count == -corners) ? Verdict.FAILS : Verdict.UNKNOWN;
    }

    /**
     * {@return the spectrum of the motion along the surfaces at such a state, unless that has no derivative} With A and B the
     * derivatives of the rates by the state and the shares, and C those of the surfaces, it is that of A - B (C B)^-1 C A on
     * the kernel of C (Utkin 1992).
     */
    public Optional<Spectrum> spectrum(double[] point, double[] parameters) {
        double[] inputs = Doubles.concat(point, parameters);
        double[] a = byState.evaluate(inputs);
        double[] b = byShares.evaluate(inputs);
        double[] normals = gradients.evaluate(inputs);
        double[] c = Arrays.copyOf(normals, k * n);
        if (normals.length > n * n || !Doubles.isFinite(Doubles.concat(a, normals))) {
            return Optional.empty();
        }
        return Lu.of(Doubles.product(c, b, n), 0, k).flatMap(cb -> {
            double[] correction = Doubles.product(b, Doubles.product(cb.inverse(), Doubles.product(c, a, n), k), k);
            return Optional.of(correction)
                    .filter(Doubles::isFinite)
                    .map(finite -> restricted(a, finite, normals, Boxes.units(Arrays.copyOf(point, n))));
        });
    }

    /** {@return the class of such a state in the whole space} The direction across an attracting threshold counts as stable. */
    public Stability stability(double[] point, double[] parameters) {
        if (twoFold.isPresent()) {
            return Math.min(point[n], 1 - point[n]) > CANCELLED
                    ? twoFold.get().stability(point, parameters)
                    : Stability.UNKNOWN;
        }
        Verdict attracts = attracts(point, parameters);
        Optional<Spectrum> along = spectrum(point, parameters);
        if (attracts == Verdict.UNKNOWN || along.isEmpty()) {
            return Stability.UNKNOWN;
        }
        Stability across = attracts == Verdict.HOLDS ? Stability.SINK : Stability.SOURCE;
        Stability within = along.get().modes().isEmpty() ? across : along.get().stability();
        return within == across || within == Stability.NON_HYPERBOLIC ? within : Stability.SADDLE;
    }

    /** The spectrum of a difference of matrices, in a basis of the kernel of some rows that is orthonormal in the units. */
    private Spectrum restricted(double[] matrix, double[] correction, double[] rows, double[] units) {
        List<double[]> basis = new LeastNorm(rows, units).nullSpace(SINGULAR);
        int m = basis.size();
        double[] entries = new double[m * m];
        double[] errors = new double[m * m];
        for (int entry = 0; entry < entries.length; entry++) {
            for (int ij = 0; ij < n * n; ij++) {
                int i = ij / n;
                double weight = basis.get(entry / m)[i] / (units[i] * units[i]) * basis.get(entry % m)[ij % n];
                entries[entry] += weight * (matrix[ij] - correction[ij]);
                errors[entry] += CANCELLED * Math.abs(weight) * (Math.abs(matrix[ij]) + Math.abs(correction[ij]));
            }
        }
        return m == 0 ? new Spectrum(List.of(), 0) : Spectrum.of(entries, errors, 0);
    }
}
