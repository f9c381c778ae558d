package dev.vole.schemes.stepper;

import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.piecewise.Jump;
import dev.vole.model.piecewise.Variation;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An orthonormal frame Q that turns with a flow, and the logarithm of each vector's growth, which has the rate q'Jq: the
 * continuous QR method (Dieci, Russell and Van Vleck 1997). At a jump the frame is pushed through it and made orthonormal again.
 */
final class TurningFrame implements Variation {
    /**
     * The entries of the frame and the growths are held with this much added. The integrator's relative tolerance then becomes
     * an absolute one, which suits a unit vector: it would otherwise take short steps wherever an entry passes through 0.
     */
    private static final double OFFSET = 10;

    /** A jump can flatten a direction altogether. This much of a generic frame is added, so that its vector keeps one. */
    private static final double REMNANT = 1e-12;

    /** A vector that a jump leaves shorter than this is no more than that remnant. */
    private static final double FLATTENED = 10 * REMNANT;

    private final List<Expr> state;
    private final boolean[] relative;
    private final TangentFrame frame;
    private final List<Expr> flattenings;
    private final List<Expr> growths;
    private final List<List<Expr>> units;

    /** Some vectors, whose entries for certain variables are changes in their logarithms. The exponents are the same. */
    TurningFrame(List<Expr> state, int count, boolean[] relative, boolean events) {
        this.state = state;
        this.relative = relative.clone();
        this.frame = TangentFrame.symbolic(state.size(), count);
        this.flattenings = Graph.auxiliaries("flattenings", events ? count : 0);
        this.growths = Graph.auxiliaries("growth", count);
        this.units = frame.less(Expr.constant(OFFSET)).orthonormal(0).frame().vectors();
    }

    /** The first values of its variables: the frame, with events how often each vector was flattened, and the growths. */
    static double[] start(int dimension, int count, boolean events) {
        double[] values =
                Doubles.concat(TangentFrame.generic(dimension, count), new double[events ? 2 * count : count]);
        return Doubles.of(values.length, k -> OFFSET + values[k]);
    }

    @Override
    public List<Expr> variables() {
        return Graph.concat(Graph.concat(frame.entries(), flattenings), growths);
    }

    @Override
    public List<Expr> rates(List<Expr> rates, List<Expr> surfaces) {
        List<Expr> jacobian = drawnTo(surfaces, jacobian(rates));
        List<List<Expr>> images =
                units.stream().map(unit -> Vectors.multiply(jacobian, unit)).toList();
        List<Expr> turns = new ArrayList<>();
        for (int j = 0; j < units.size(); j++) {
            // q_j' = J q_j - (q_j'J q_j) q_j - the sum over i < j of (q_i'J q_j + q_j'J q_i) q_i.
            List<Expr> turn = images.get(j);
            for (int i = 0; i <= j; i++) {
                Expr share = Vectors.dot(units.get(i), images.get(j))
                        .plus(i < j ? Vectors.dot(units.get(j), images.get(i)) : Expr.ZERO);
                turn = Vectors.combine(turn, units.get(i), (entry, along) -> entry.minus(share.times(along)));
            }
            turns.addAll(state.size() == 1 ? List.of(Expr.ZERO) : turn);
        }
        flattenings.forEach(count -> turns.add(Expr.ZERO));
        IntStream.range(0, units.size()).forEach(j -> turns.add(Vectors.dot(units.get(j), images.get(j))));
        return turns;
    }

    private List<Expr> jacobian(List<Expr> written) {
        int n = state.size();
        List<Expr> rates = Singularities.of(written, state).differentiable();
        List<Expr> slopes = Derivatives.jacobian(
                IntStream.range(0, n)
                        .mapToObj(i -> relative[i] ? Factors.divide(rates.get(i), state.get(i)) : rates.get(i))
                        .toList(),
                state);
        return IntStream.range(0, n * n)
                .mapToObj(k -> slopes.get(k).times(unit(k % n, state)))
                .toList();
    }

    /** The change in a variable that an entry of 1 stands for. */
    private Expr unit(int variable, List<Expr> values) {
        return relative[variable] ? values.get(variable) : Expr.ONE;
    }

    /**
     * Across a sliding surface a tangent vanishes at once. Here it shrinks faster than anything within the surface can, so
     * that the first vectors are those within it. The growth of the others has no meaning.
     */
    private List<Expr> drawnTo(List<Expr> surfaces, List<Expr> jacobian) {
        int n = state.size();
        List<Expr> drawn = new ArrayList<>(jacobian);
        for (Expr surface : surfaces) {
            List<Expr> normal = IntStream.range(0, n)
                    .mapToObj(i -> surface.derivative(state.get(i)).times(unit(i, state)))
                    .toList();
            Expr pull = Expr.constant(3)
                    .times(Expr.of(Operator.SQRT, Vectors.dot(jacobian, jacobian)))
                    .over(Vectors.dot(normal, normal));
            IntStream.range(0, n * n)
                    .forEach(k -> drawn.set(
                            k, drawn.get(k).minus(pull.times(normal.get(k / n)).times(normal.get(k % n)))));
        }
        return drawn;
    }

    @Override
    public List<Expr> after(Jump jump) {
        int n = state.size();
        double[] generic = TangentFrame.generic(n, units.size());
        List<List<Expr>> pushed = new ArrayList<>();
        for (List<Expr> vector : units) {
            int first = n * pushed.size();
            List<Expr> change = IntStream.range(0, n)
                    .mapToObj(i -> vector.get(i).times(unit(i, state)))
                    .toList();
            List<Expr> image = jump.push(Graph.pairs(state, change));
            pushed.add(IntStream.range(0, n)
                    .mapToObj(i ->
                            image.get(i).over(unit(i, jump.after())).plus(Expr.constant(REMNANT * generic[first + i])))
                    .toList());
        }
        TangentFrame.Orthonormal qr = new TangentFrame(pushed).orthonormal(0);
        List<Expr> counted = IntStream.range(0, flattenings.size())
                .mapToObj(j -> flattenings
                        .get(j)
                        .plus(Expr.of(
                                Operator.SELECT,
                                Expr.constant(FLATTENED).minus(qr.lengths().get(j)),
                                Expr.ONE,
                                Expr.ZERO)))
                .toList();
        return Graph.concat(
                Graph.concat(qr.frame().less(Expr.constant(-OFFSET)).entries(), counted),
                Vectors.combine(growths, qr.lengths(), (growth, length) -> growth.plus(Expr.of(Operator.LOG, length))));
    }
}
