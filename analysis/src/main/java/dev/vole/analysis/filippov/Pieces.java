package dev.vole.analysis.filippov;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Jumps;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.model.piecewise.Switch;
import dev.vole.model.support.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All the pieces of a flow that does not depend on time. A switch across which the rates are continuous is no threshold, and
 * stays in the rates. So do the steps of a floor, which are endless, though one piece stands for all their surfaces.
 *
 * @param list the pieces; none if the rates never jump
 * @param complete whether they cover every threshold and every intersection of thresholds
 * @param twoFolds whether the flow is planar and has a threshold that orbits only cross, so that it may have a fused focus
 */
public record Pieces(List<Piece> list, boolean complete, boolean twoFolds) {
    /** There are up to 3^k pieces for k thresholds. Beyond this many, each is taken alone and the regions as one. */
    private static final int MAX_COMBINED = 4;

    private static final Pieces NONE = new Pieces(List.of(), true, false);
    private static final Cache<List<List<Expr>>, Pieces> KNOWN = new Cache<>();

    /** {@return the pieces of a system, for all values of its parameters} A map and a forced flow have none. */
    public static Pieces of(DynamicalSystem system) {
        return Dynamics.of(system)
                .flow()
                .map(flow -> KNOWN.get(
                        List.of(flow.rates(), flow.stateSymbols()),
                        () -> flow.isForced() || !Jumps.in(flow) ? NONE : new Splitting(flow).run()))
                .orElse(NONE);
    }

    /** {@return the pieces between the thresholds} */
    public List<Piece> regions() {
        return list.stream().filter(piece -> !piece.slides()).toList();
    }

    /** {@return the pieces on thresholds} */
    public List<Piece> surfaces() {
        return list.stream().filter(Piece::slides).toList();
    }

    /** Decides the switches from the outermost in, so that one which matters on only one side of another ends there. */
    private static final class Splitting {
        private static final Expr HALF = Expr.constant(0.5);

        private final Flow flow;
        private final List<Expr> state;
        private final List<Expr> frozen;
        private final List<Switch> switches;
        private final List<Switch> thresholds;
        private final List<Piece> found = new ArrayList<>();
        private final boolean combined;
        private boolean complete;

        Splitting(Flow flow) {
            PiecewiseFlow piecewise = PiecewiseFlow.of(flow, List.of());
            this.flow = flow;
            this.state = flow.stateSymbols();
            this.frozen = piecewise.ownRates(List.of());
            this.switches = piecewise.switches();
            this.thresholds = switches.stream().filter(this::jumps).toList();
            this.combined = thresholds.size() <= MAX_COMBINED;
            this.complete = combined;
        }

        private boolean jumps(Switch at) {
            return at.counts()
                    || !Jumps.agreeWhereZero(
                            at.guard(),
                            Graph.substitute(frozen, Map.of(at.mode(), Expr.ONE)),
                            Graph.substitute(frozen, Map.of(at.mode(), Expr.ONE.negate())));
        }

        Pieces run() {
            split(new Piece(frozen, List.of(), List.of(), List.of()), switches.size() - 1);
            return new Pieces(List.copyOf(found), complete, found.stream().anyMatch(piece -> piece.hasTwoFolds(flow)));
        }

        private void split(Piece piece, int index) {
            if (index < 0) {
                if (Graph.symbols(piece.rates()).containsAll(piece.shares())) {
                    found.add(piece);
                }
                return;
            }
            Switch at = switches.get(index);
            Expr guard = at.guard();
            boolean inBorders =
                    Graph.symbols(Graph.concat(piece.surfaces(), piece.sides())).contains(at.mode());
            boolean threshold = thresholds.contains(at)
                    && (inBorders || Graph.symbols(piece.rates()).contains(at.mode()));
            Expr upright = Piece.upright(guard, state);
            Expr above = at.counts()
                    ? Expr.of(Operator.FLOOR, guard.plus(HALF))
                    : Expr.constant(upright.equals(guard) ? 1 : -1);
            Expr below = at.counts() ? above.minus(Expr.ONE) : above.negate();
            if (threshold && combined && !at.counts()) {
                split(piece.substitute(at.mode(), below).boundedBy(upright.negate()), index - 1);
                split(piece.substitute(at.mode(), above).boundedBy(upright), index - 1);
            } else {
                split(piece.substitute(at.mode(), at.counts() ? Expr.of(Operator.FLOOR, guard) : guard), index - 1);
            }
            // Filippov's rule says nothing of a threshold that itself jumps.
            complete &= !(threshold && inBorders);
            if (threshold && !inBorders && (combined || !piece.slides())) {
                split(
                        piece.substitute(at.mode(), below)
                                .blend(
                                        piece.substitute(at.mode(), above),
                                        at.counts() ? guard.minus(above) : upright,
                                        Expr.symbol("share#" + index)),
                        index - 1);
            }
        }
    }
}
