package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.cycles.CycleCurveContinuation.Node;
import dev.vole.analysis.bifurcation.cycles.LimitCycleContinuation.Located;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.bifurcation.family.Transect;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.model.Flow;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds the bifurcations of a flow's cycles along lines of a rectangle, and follows a curve from each that lies on no known one. */
public final class LimitCycleCurves {
    private static final int MAX_CURVES = 24;

    private record Seed(Transect line, Located found) {}

    private record Traced(BifurcationType type, List<Node> nodes, List<CurveEnd> ends) {}

    private final Flow flow;
    private final Rectangle rectangle;
    private final double[] typical;
    private final List<Traced> traced = new ArrayList<>();
    private final List<BifurcationCurve.Point> lost = new ArrayList<>();

    /** Prepares for a flow, given the typical size of each variable. */
    public LimitCycleCurves(Flow flow, Rectangle rectangle, double[] typical) {
        this.flow = flow;
        this.rectangle = rectangle;
        this.typical = typical;
    }

    /** {@return the curves that all the cycles along some lines lead to, and those born at the Hopf points of others} */
    public Curves run(List<Transect> searched, List<Transect> probes, Execution execution) {
        List<Transect> lines = Stream.concat(searched.stream(), probes.stream()).toList();
        List<Seed> seeds =
                execution.map("Following cycles", lines.size(), k -> seeds(lines.get(k), k < searched.size())).stream()
                        .flatMap(List::stream)
                        .toList();
        for (int k = 0; k < seeds.size(); k++) {
            execution.progress().report("Following curves of cycles", k, seeds.size());
            follow(seeds.get(k), new Execution(execution.threads(), Progress.NONE));
        }
        execution.progress().report("Following curves of cycles", seeds.size(), seeds.size());
        return new Curves(
                rectangle.across(),
                rectangle.up(),
                traced.stream()
                        .map(curve -> new BifurcationCurve(
                                curve.type(),
                                curve.nodes().stream().map(Node::point).toList(),
                                true,
                                OptionalInt.empty(),
                                curve.ends()))
                        .toList(),
                List.of(),
                List.copyOf(lost));
    }

    private static List<Seed> seeds(Transect line, boolean thorough) {
        LimitCycleSearch search = new LimitCycleSearch(
                Dynamics.of(line.system()).requireFlow("limit cycles"),
                line.equilibria(),
                LimitCycleSearch.Depth.TRANSECT,
                Execution.serial());
        if (thorough) {
            search.run();
        } else {
            search.followHopfPoints();
        }
        return search.located.stream().map(found -> new Seed(line, found)).toList();
    }

    private void follow(Seed seed, Execution execution) {
        CycleBifurcation point = seed.found().point();
        Optional<CycleSurface> surface = seed.found()
                .family()
                .field()
                .freeing(flow, List.of(rectangle.across().name(), rectangle.up().name()))
                .map(field -> new CycleSurface(flow, field, rectangle, typical));
        PeriodicOrbit cycle = seed.found().cycle().orbit();
        PeriodicOrbit start = cycle.with(cycle.logPeriod(), seed.line().values(cycle.value()));
        if (surface.filter(own -> isKnown(point.type(), own, start)).isEmpty()) {
            surface.filter(own -> traced.size() < MAX_CURVES)
                    .map(own -> bothWays(own, seed, start, execution))
                    .filter(curve -> curve.nodes().size() > 2)
                    .ifPresentOrElse(
                            this::add,
                            () -> lost.add(seed.line().point(point.value(), point.state(), point.attracting())));
        }
    }

    /** A curve that stalled gives way to one that has since been followed along all of it. */
    private void add(Traced curve) {
        traced.removeIf(known -> known.type() == curve.type()
                && known.nodes().stream()
                        .allMatch(
                                node -> CycleCurveContinuation.passes(curve.nodes(), node.place(), node.signature())));
        traced.add(curve);
    }

    /** One loop may be taken for a homoclinic orbit on one line, and for a heteroclinic loop on another. */
    private boolean isKnown(BifurcationType type, CycleSurface surface, PeriodicOrbit cycle) {
        boolean connecting = type.isConnecting();
        double[] signature = surface.signature(cycle, connecting);
        return traced.stream()
                .filter(known ->
                        known.type() == type || (connecting && known.type().isConnecting()))
                .anyMatch(known -> CycleCurveContinuation.passes(known.nodes(), surface.place(cycle), signature));
    }

    /** The branch on which the seed was found crosses the curve, and the parameter that was held leads along it. */
    private static Traced bothWays(CycleSurface surface, Seed seed, PeriodicOrbit start, Execution execution) {
        int axis = seed.line().axis();
        BifurcationType type = seed.found().point().type();
        PeriodicOrbit branch = seed.found().cycle().tangent();
        PeriodicOrbit aside = branch.with(branch.logPeriod(), Doubles.of(2, k -> k == axis ? branch.value() : 0));
        List<CycleCurveContinuation> halves = Stream.of(-1, 1)
                .map(way -> new CycleCurveContinuation(
                        surface, type, start, start.times(0).with(0, Doubles.of(2, k -> k == axis ? 0 : way)), aside))
                .toList();
        List<CurveEnd> ends = execution.map(
                "Following a curve of cycles", 2, k -> CurveEnd.of(halves.get(k).follow()));
        List<Node> nodes = new ArrayList<>(halves.get(0).nodes);
        Collections.reverse(nodes);
        if (ends.get(0).reason() == CurveEnd.Reason.CLOSED) {
            return new Traced(type, nodes, List.of(ends.get(0), ends.get(0)));
        }
        halves.get(1).nodes.stream().skip(1).forEachOrdered(nodes::add);
        return new Traced(type, nodes, ends);
    }
}
