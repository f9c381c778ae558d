package dev.vole.services.diagram;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Request;
import dev.vole.services.input.Pace;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/**
 * Asks for an orbit diagram. What is absent is chosen to suit the model.
 *
 * @param subject the system
 * @param range the parameter to vary
 * @param points the number of its values
 * @param discard the transient: steps of a map, or time of a flow
 * @param keep the states of a map to keep, or the extrema of a flow
 * @param further starts beside the system's own, to show attractors that coexist
 * @param carry whether to sweep up and then down, carrying the state along, to show hysteresis
 */
public record DiagramRequest(
        Subject subject,
        ParameterRange range,
        OptionalInt points,
        OptionalDouble discard,
        OptionalInt keep,
        List<State> further,
        boolean carry)
        implements Request<DiagramResult> {
    /** A diagram is held in memory, at 8 bytes to a number. */
    private static final double MAX_NUMBERS = 1e8;

    private static final int POINTS = 1200;
    private static final int KEEP = 200;

    /** A flow's orbits cannot share a block if each starts where the last ended. */
    private static final int CARRIED_FLOW_POINTS = 300;
    /** Transients die slowly near a bifurcation, so they get many times the usual horizon. */
    private static final int MAP_HORIZONS = 20;

    private static final int FLOW_HORIZONS = 4;
    /** At a small step successive states cover only an arc, so those kept are this many fastest time constants apart. */
    private static final double STRIDE = 0.7;

    private static final Interval MAP_TRANSIENT = new Interval(20_000, 200_000);
    /** Implicit maps are stepped one orbit at a time, at perhaps a hundred times the cost. */
    private static final int IMPLICIT_SAVING = 5;

    /** A step that is an integration costs a thousand times more, but also covers a whole turn of the flow. */
    private static final int COMPUTED_POINTS = 600;

    private static final int COMPUTED_TRANSIENT = 400;

    /** {@return a request that leaves every choice open} */
    public static DiagramRequest of(Subject subject, ParameterRange range) {
        return new DiagramRequest(
                subject, range, OptionalInt.empty(), OptionalDouble.empty(), OptionalInt.empty(), List.of(), false);
    }

    @Override
    public DiagramResult run(Execution execution) {
        OrbitDiagram.Sampling sampling = sampling();
        double numbers = (double) sampling.points()
                * sampling.keep()
                * subject.skeleton().dimension()
                * (further.size() + 1)
                * (carry ? 2 : 1);
        if (numbers > MAX_NUMBERS) {
            throw new InvalidInputException(
                    "this diagram would hold " + Numbers.brief(numbers) + " numbers, and the limit is "
                            + Numbers.brief(MAX_NUMBERS) + "; ask for fewer points in --vary, or lower --keep");
        }
        List<DiagramResult.Series> series = new ArrayList<>();
        for (int k = 0; k <= further.size(); k++) {
            ModelSystem system = k == 0 ? subject.whole() : subject.whole().withStart(further.get(k - 1));
            String from = further.isEmpty() ? "" : "from " + system.skeleton().start();
            series.addAll(
                    carry
                            ? execution.map(
                                    "Sweeps",
                                    2,
                                    way -> new DiagramResult.Series(
                                            ((way == 0 ? "up " : "down ") + from).strip(),
                                            OrbitDiagram.carried(
                                                    system,
                                                    range,
                                                    sampling,
                                                    way == 0,
                                                    way == 0 ? execution.progress() : Progress.NONE)))
                            : List.of(new DiagramResult.Series(
                                    from, OrbitDiagram.of(system, range, sampling, execution))));
        }
        return new DiagramResult(subject, sampling, series, List.of());
    }

    /** {@return the sampling, with the open choices made} */
    public OrbitDiagram.Sampling sampling() {
        if (!subject.isMap()) {
            return new OrbitDiagram.Sampling(
                    points.orElse(carry ? CARRIED_FLOW_POINTS : POINTS),
                    discard.orElseGet(() -> FLOW_HORIZONS * horizon().time()),
                    keep.orElse(KEEP));
        }
        if (discard.orElse(0) != Math.rint(discard.orElse(0)) || discard.orElse(0) > Integer.MAX_VALUE) {
            throw new InvalidInputException("a map's transient is a whole number of steps up to the limit of "
                    + Integer.MAX_VALUE + ", not " + Numbers.exact(discard.getAsDouble()));
        }
        if (Pace.of(subject) == Pace.COMPUTED) {
            return new OrbitDiagram.Sampling(
                    points.orElse(carry ? COMPUTED_POINTS / 6 : COMPUTED_POINTS),
                    discard.orElse(COMPUTED_TRANSIENT),
                    keep.orElse(KEEP / 2));
        }
        if (discard.isPresent() && keep.isPresent()) {
            return new OrbitDiagram.Sampling(points.orElse(POINTS), discard.getAsDouble(), keep.getAsInt());
        }
        Horizon steps = horizon();
        int saving = Pace.of(subject) == Pace.IMPLICIT ? IMPLICIT_SAVING : carry ? 2 : 1;
        return new OrbitDiagram.Sampling(
                points.orElse(POINTS / saving),
                discard.orElse(Math.rint(MAP_TRANSIENT.clamp(MAP_HORIZONS * steps.time()) / saving / saving)),
                keep.orElse(KEEP),
                keep.isPresent() || steps.fastestRate() == 0
                        ? 1
                        : (int) Math.max(1, Math.min(steps.time() / KEEP, STRIDE / steps.fastestRate())));
    }

    /** The median time and the fastest rate over the range, in steps for a map. */
    private Horizon horizon() {
        List<Horizon> horizons = DoubleStream.of(0.15, 0.5, 0.85)
                .mapToObj(share -> subject.whole()
                        .withParameter(range.name(), range.interval().at(share)))
                .map(system -> {
                    Horizon horizon = Horizon.of(system);
                    double unit = subject.isMap() ? system.skeleton().stepSize() : 1;
                    return new Horizon(horizon.time() / unit, horizon.fastestRate() * unit);
                })
                .sorted(Comparator.comparingDouble(Horizon::time))
                .toList();
        return new Horizon(
                horizons.get(1).time(),
                horizons.stream().mapToDouble(Horizon::fastestRate).max().orElseThrow());
    }
}
