package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.bifurcation.ThresholdBifurcation;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.filippov.Arc;
import dev.vole.analysis.filippov.Piece;
import dev.vole.analysis.filippov.SlidingMotion;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The branches of one piece of a flow. They are followed as if it had no borders, and then cut back to those. */
final class PieceBranches {
    /** Shares are followed beyond 0 and 1, so that a branch crosses those and a short one is sooner found. */
    private static final Interval SHARES = new Interval(-1, 2);

    /** These many halvings of a step locate a change to rounding error. */
    private static final int HALVINGS = 44;

    /** Where a branch is cut by a threshold. */
    record End(double value, State state, Expr threshold, ThresholdBifurcation.Arm arm, List<Expr> rates) {}

    final List<Branch> branches = new ArrayList<>();
    final List<End> ends = new ArrayList<>();
    final List<Bifurcation> points = new ArrayList<>();
    final List<ThresholdBifurcation> slidingPoints = new ArrayList<>();
    final List<Obstacle> obstacles = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();
    private final Flow flow;
    private final Piece piece;
    private final Family family;
    private final Kernel margins;
    private final Equations written;
    private final Arc.Cutter cutter;
    private final Optional<SlidingMotion> motion;

    /** Follows them, with searches at some values besides the usual ones. */
    PieceBranches(Flow flow, Piece piece, ParameterRange range, List<Double> alsoAt, Execution execution) {
        Flow system = piece.system(flow, SHARES);
        this.flow = flow;
        this.piece = piece;
        this.family = new Family(system, range);
        this.margins = Kernel.of(piece.margins(), Graph.concat(system.stateSymbols(), system.parameterSymbols()));
        this.written = Equations.of(flow.rates(), flow.stateSymbols(), flow.parameterSymbols(), flow.parameterValues());
        this.cutter = new Arc.Cutter(
                family.linearization().rates(),
                piece.margins(),
                Graph.concat(system.stateSymbols(), List.of(family.parameter())),
                system);
        this.motion = Optional.of(piece)
                .filter(Piece::slides)
                .map(sliding -> new SlidingMotion(flow, sliding, List.of(family.parameter())));
        Bifurcations found = new BranchSearch(family, execution).run(alsoAt);
        found.points().stream()
                .filter(point -> !piece.slides() && isAdmissible(point.state(), point.value()))
                .forEach(points::add);
        found.branches().forEach(this::add);
        found.obstacles().stream()
                .filter(obstacle -> switch (obstacle.kind()) {
                    case LIMIT -> true;
                    case CONTINUUM -> !piece.slides() || !isAtRest(obstacle.state(), obstacle.value());
                    case JUMP -> !piece.slides() && isAdmissible(obstacle.state(), obstacle.value());
                    default -> isAdmissible(obstacle.state(), obstacle.value());
                })
                .forEach(obstacle ->
                        obstacles.add(new Obstacle(obstacle.kind(), obstacle.value(), own(obstacle.state()))));
        found.exits().stream()
                .filter(exit -> isAdmissible(exit.state(), exit.value()))
                .forEach(this::add);
    }

    private boolean isAdmissible(State state, double value) {
        return Arrays.stream(margins.evaluate(Doubles.concat(state.toArray(), family.parameters(value))))
                .allMatch(margin -> margin >= 0);
    }

    /** Whether the flow's rates vanish as they are written. */
    private boolean isAtRest(State state, double value) {
        return written.at(family.parameters(value)).vanishAt(own(state).toArray());
    }

    private void add(Exit exit) {
        if (piece.slides()) {
            addSliding(
                    ThresholdBifurcation.Type.PSEUDO_EXIT,
                    exit.value(),
                    exit.state(),
                    new ThresholdBifurcation.Arm(true, exit.side(), classAt(coordinates(exit.state(), exit.value()))));
        } else {
            exits.add(exit);
        }
    }

    private void addSliding(
            ThresholdBifurcation.Type type, double value, State state, ThresholdBifurcation.Arm... arms) {
        double located =
                Math.abs(value) < BranchScan.ZERO * family.range().interval().width() ? 0 : value;
        slidingPoints.add(new ThresholdBifurcation(
                type, located, own(state), piece.surfaces().get(0), List.of(arms)));
    }

    private void add(Branch branch) {
        List<Arc<Branch.Point>> arcs =
                cutter.cut(branch.points(), PieceBranches::coordinates, point -> pointAt(point, Stability.UNKNOWN));
        for (int k = 0; k < arcs.size(); k++) {
            List<Branch.Point> path = new ArrayList<>(arcs.get(k).points());
            // A branch that runs along a border belongs to the piece whose rates hold there, and has no derivatives.
            boolean onBorder = arcs.get(k).signs().contains(0);
            if (!arcs.get(k).isAdmissible(0)
                    || (onBorder
                            && piece.slides()
                                    == isAtRest(path.get(1).state(), path.get(1).value()))) {
                continue;
            }
            if (path.size() == 2) {
                // The ends of an arc may have no class.
                between(path.get(0), path.get(1), 0.5)
                        .ifPresent(middle -> path.add(1, pointAt(middle, classAt(middle))));
            }
            if (onBorder) {
                path.replaceAll(point -> pointAt(coordinates(point), Stability.UNKNOWN));
            } else if (piece.slides()) {
                path.replaceAll(point -> pointAt(coordinates(point), classAt(coordinates(point))));
                scan(path);
            }
            if (k > 0) {
                end(path.get(0), path.get(1), arcs.get(k - 1));
            }
            if (k < arcs.size() - 1) {
                end(path.get(path.size() - 1), path.get(path.size() - 2), arcs.get(k + 1));
            }
            path.replaceAll(point ->
                    new Branch.Point(point.value(), own(point.state()), point.stability(), point.attracting()));
            branches.add(new Branch(List.copyOf(path), false));
        }
    }

    private void end(Branch.Point last, Branch.Point inner, Arc<Branch.Point> beyond) {
        if (!beyond.isAdmissible(0)) {
            ends.add(new End(
                    last.value(),
                    own(last.state()),
                    piece.threshold(beyond.signs().indexOf(-1), flow),
                    new ThresholdBifurcation.Arm(
                            piece.slides(), inner.value() > last.value() ? Side.ABOVE : Side.BELOW, inner.behavior()),
                    piece.rates()));
        }
    }

    /** Finds where the motion along the threshold changes its stability, and where the threshold ceases to attract. */
    private void scan(List<Branch.Point> path) {
        for (int k = path.size() - 1; k > 0; k--) {
            Branch.Point from = path.get(k - 1);
            Branch.Point to = path.get(k);
            if (from.stability() == Stability.UNKNOWN
                    || to.stability() == Stability.UNKNOWN
                    || (from.stability() == Stability.NON_HYPERBOLIC && to.stability() == Stability.NON_HYPERBOLIC)
                    || signature(coordinates(from)).equals(signature(coordinates(to)))) {
                continue;
            }
            Branch.Point change = pointAt(changeBetween(from, to), Stability.NON_HYPERBOLIC);
            boolean turnsBack = heading(path, k - 1, -1, change.value()) * heading(path, k, 1, change.value()) > 0;
            path.add(k, change);
            if (attracts(coordinates(from)) != attracts(coordinates(to))
                    || spectrum(coordinates(from)).isEmpty()) {
                obstacles.add(new Obstacle(Obstacle.Kind.JUMP, change.value(), own(change.state())));
            } else {
                addSliding(
                        hasCriticalPair(coordinates(change))
                                ? ThresholdBifurcation.Type.SLIDING_HOPF
                                : turnsBack
                                        ? ThresholdBifurcation.Type.PSEUDO_SADDLE_NODE
                                        : ThresholdBifurcation.Type.PSEUDO_BRANCH_POINT,
                        change.value(),
                        change.state());
            }
        }
    }

    /** The side of a value to which a path first moves clearly, from one of its points on in one direction. */
    private double heading(List<Branch.Point> path, int first, int direction, double value) {
        return IntStream.iterate(first, k -> k >= 0 && k < path.size(), k -> k + direction)
                .mapToDouble(k -> path.get(k).value() - value)
                .filter(away -> Math.abs(away)
                        > BranchEvents.SAME * family.range().interval().width())
                .map(Math::signum)
                .findFirst()
                .orElse(0);
    }

    private double[] changeBetween(Branch.Point from, Branch.Point to) {
        double[] last = coordinates(from);
        List<?> before = signature(last);
        Interval bracket = new Interval(0, 1);
        for (int halving = 0; halving < HALVINGS; halving++) {
            last = between(from, to, bracket.midpoint()).orElse(last);
            bracket = signature(last).equals(before)
                    ? new Interval(bracket.midpoint(), bracket.upper())
                    : new Interval(bracket.lower(), bracket.midpoint());
        }
        return last;
    }

    private boolean hasCriticalPair(double[] point) {
        return spectrum(point).stream()
                .flatMap(spectrum -> spectrum.modes().stream())
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.growth())))
                .filter(mode -> !mode.rate().isReal())
                .isPresent();
    }

    /** Whether the threshold attracts, and the number of unstable directions along it, or else the class of a fused focus. */
    private List<?> signature(double[] point) {
        return List.of(
                attracts(point),
                spectrum(point)
                        .<Object>map(spectrum -> spectrum.modes().stream()
                                .filter(mode -> mode.growth() > 0)
                                .count())
                        .orElseGet(() -> classAt(point)));
    }

    private Stability classAt(double[] point) {
        return piece.slides()
                ? motion.orElseThrow().stability(unknowns(point), family.parameters(value(point)))
                : family.spectrum(unknowns(point), value(point)).stability();
    }

    private Verdict attracts(double[] point) {
        return motion.orElseThrow().attracts(unknowns(point), family.parameters(value(point)));
    }

    private Optional<Spectrum> spectrum(double[] point) {
        return motion.orElseThrow().spectrum(unknowns(point), family.parameters(value(point)));
    }

    private Optional<double[]> between(Branch.Point from, Branch.Point to, double fraction) {
        return cutter.solve(
                Doubles.plus(coordinates(from), fraction, Doubles.plus(coordinates(to), -1, coordinates(from))));
    }

    private Branch.Point pointAt(double[] point, Stability stability) {
        return new Branch.Point(value(point), family.system().state(unknowns(point)), stability);
    }

    /** Without the shares. */
    private State own(State state) {
        return flow.state(Arrays.copyOf(state.toArray(), flow.dimension()));
    }

    private static double[] coordinates(Branch.Point point) {
        return coordinates(point.state(), point.value());
    }

    private static double[] coordinates(State state, double value) {
        return Doubles.concat(state.toArray(), value);
    }

    private static double[] unknowns(double[] point) {
        return Arrays.copyOf(point, point.length - 1);
    }

    private static double value(double[] point) {
        return point[point.length - 1];
    }
}
