package dev.vole.analysis.sweep;

import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Collects the turning points of each variable along one orbit of a flow, after its transient. */
final class FlowExtrema implements Predicate<Segment> {

    /** With no transient to go by, extrema are looked for during this time. */
    private static final double DEFAULT_WINDOW = 100;

    private record Extremum(double time, int variable, State state) {}

    private final Flow flow;
    private final OrbitDiagram.Sampling sampling;
    private final List<Extremum> found = new ArrayList<>();
    private final int[] counts;
    private double[] last;

    private FlowExtrema(Flow flow, OrbitDiagram.Sampling sampling) {
        this.flow = flow;
        this.sampling = sampling;
        this.counts = new int[flow.dimension()];
        this.last = flow.start().toArray();
    }

    static Sample sample(Flow flow, double value, OrbitDiagram.Sampling sampling) {
        FlowExtrema observer = new FlowExtrema(flow, sampling);
        Ending ending = Integrator.SURVEY.follow(
                flow, sampling.discard() > 0 ? 2 * sampling.discard() : DEFAULT_WINDOW, observer);
        List<Extremum> extrema = observer.found;
        extrema.sort(Comparator.comparingDouble(Extremum::time));
        if (Arrays.stream(observer.counts).anyMatch(count -> count == 0)) {
            extrema.add(new Extremum(ending.time(), Sample.EVERY_VARIABLE, flow.state(observer.last)));
        }
        int[] variables = extrema.stream().mapToInt(Extremum::variable).toArray();
        double[] rows = extrema.stream()
                .flatMapToDouble(extremum -> Arrays.stream(extremum.state().toArray()))
                .toArray();
        return new Sample(value, flow.variableNames(), rows, k -> variables[k], ending);
    }

    @Override
    public boolean test(Segment segment) {
        if (segment.to() <= sampling.discard()) {
            return true;
        }
        Interval span = new Interval(Math.max(segment.from(), sampling.discard()), segment.to());
        for (TurningPoint turn : TurningPoint.within(segment, span)) {
            if (counts[turn.variable()] < sampling.keep()) {
                found.add(new Extremum(turn.time(), turn.variable(), flow.state(segment.stateAt(turn.time()))));
                counts[turn.variable()]++;
            }
        }
        last = segment.stateAt(segment.to());
        return Arrays.stream(counts).anyMatch(count -> count < sampling.keep());
    }
}
