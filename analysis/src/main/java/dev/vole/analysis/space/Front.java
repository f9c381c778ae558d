package dev.vole.analysis.space;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.Snapshot;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A front that was seen to move in a simulation.
 *
 * @param variable the species whose range it bounds
 * @param speed its speed into the empty part of the habitat, which is negative if it retreats
 * @param times when that was measured
 * @param least the least speed that the linearisation allows, if the species can invade the uniform state ahead
 */
public record Front(String variable, double speed, Interval times, OptionalDouble least) {
    /** The front is where a species has this share of the most that it ever has. */
    private static final double LEVEL = 0.05;

    /** Below this share of that most it has not arrived. */
    private static final double AHEAD = 1e-4;

    /** A front counts once it has moved by this share of the habitat. */
    private static final double MOVED = 0.03;

    /** What lies ahead is a uniform state if it is this near to it, relatively. */
    private static final double AT_REST = 1e-2;

    static boolean isAhead(double value, double most) {
        return most > 0 && Math.abs(value) < AHEAD * most;
    }

    /** For each species, the front that moves furthest along the row or the column in which it starts highest. */
    static List<Front> in(List<Snapshot> frames, List<String> names, List<UniformState> states) {
        double[] most = Doubles.of(
                names.size(),
                i -> frames.stream()
                        .mapToDouble(frame -> frame.range(i).upper())
                        .max()
                        .orElseThrow());
        return IntStream.range(0, names.size())
                .mapToObj(i -> Ray.from(frames.get(0), i)
                        .flatMap(ray -> along(ray, frames, i, most, names, states).stream())
                        .max(Comparator.comparingDouble(front -> Math.abs(front.speed) * front.times.width())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The speed is fitted over the later half of the time before the front nears the edge. */
    private static Optional<Front> along(
            Ray ray,
            List<Snapshot> frames,
            int variable,
            double[] most,
            List<String> names,
            List<UniformState> states) {
        List<Snapshot> open = frames.stream()
                .takeWhile(frame -> isAhead(ray.value(frame, variable, 0), most[variable]))
                .toList();
        SimpleRegression fit = new SimpleRegression();
        List<Snapshot> later = open.subList(open.size() / 2, open.size());
        later.forEach(frame ->
                ray.gap(frame, variable, LEVEL * most[variable]).ifPresent(gap -> fit.addData(frame.time(), -gap)));
        if (fit.getN() < Math.max(3, later.size())) {
            return Optional.empty();
        }
        Snapshot last = later.get(later.size() - 1);
        Interval times = new Interval(later.get(0).time(), last.time());
        double[] ahead = Doubles.of(most.length, i -> ray.value(last, i, 0));
        OptionalDouble least = states.stream()
                .filter(state -> IntStream.range(0, most.length)
                        .allMatch(
                                i -> Math.abs(state.mixed().state().get(i) - ahead[i]) <= AT_REST * Math.abs(most[i])))
                .flatMap(state -> state.fronts().stream())
                .filter(front -> front.invaders().contains(names.get(variable)))
                .mapToDouble(FrontSpeed::speed)
                .findFirst();
        return Optional.of(new Front(names.get(variable), fit.getSlope(), times, least))
                .filter(front -> Math.abs(front.speed) * times.width()
                        > MOVED * last.grid().extent().get(ray.direction).width());
    }

    /** A row or a column, seen from one of its ends. */
    private record Ray(int direction, int line, boolean fromLast) {
        static Stream<Ray> from(Snapshot start, int variable) {
            Grid grid = start.grid();
            double highest = start.range(variable).upper();
            int[] tops = IntStream.range(0, grid.size())
                    .filter(cell -> start.value(variable, cell % grid.columns(), cell / grid.columns()) == highest)
                    .toArray();
            // Of a plateau, the cell nearest to its middle.
            double column = Arrays.stream(tops)
                    .map(cell -> cell % grid.columns())
                    .average()
                    .orElseThrow();
            double row = Arrays.stream(tops)
                    .map(cell -> cell / grid.columns())
                    .average()
                    .orElseThrow();
            int top = Collections.min(
                    Arrays.stream(tops).boxed().toList(),
                    Comparator.comparingDouble(cell ->
                            Math.hypot(cell % grid.columns() - column, Math.floorDiv(cell, grid.columns()) - row)));
            return IntStream.range(0, 2 * grid.cells().size())
                    .mapToObj(k -> new Ray(k / 2, k < 2 ? top / grid.columns() : top % grid.columns(), k % 2 == 0));
        }

        double value(Snapshot frame, int variable, int inward) {
            int index = fromLast ? frame.grid().cells().get(direction) - 1 - inward : inward;
            return direction == 0 ? frame.value(variable, index, line) : frame.value(variable, line, index);
        }

        /** How far in from the end a variable first has some level. */
        OptionalDouble gap(Snapshot frame, int variable, double level) {
            return IntStream.range(1, frame.grid().cells().get(direction))
                    .filter(inward -> value(frame, variable, inward) >= level)
                    .mapToDouble(inward -> {
                        double here = value(frame, variable, inward);
                        double share = (here - level) / (here - value(frame, variable, inward - 1));
                        return (inward - share) * frame.grid().spacing(direction);
                    })
                    .findFirst();
        }
    }
}
