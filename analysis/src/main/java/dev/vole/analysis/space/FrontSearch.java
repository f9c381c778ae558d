package dev.vole.analysis.space;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.space.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Finds the fronts in the frames of a simulation, and measures their speeds. */
final class FrontSearch {
    /** The front is where a species has this share of the most that it ever has. */
    private static final double LEVEL = 0.05;

    /** A species that dies out is followed while it has this share of that most somewhere. */
    private static final double ESTABLISHED = 0.5;

    /** Its retreat is a front, and not a mere fading, if a steady speed explains this share of the variance. */
    private static final double STEADY = 0.999;

    /** A front counts once it has moved by this share of the habitat. */
    private static final double MOVED = 0.01;

    /** What lies ahead is a uniform state if it is this near to it, relatively. */
    private static final double AT_REST = 1e-2;

    private final ReactionDiffusion model;
    private final List<Snapshot> frames;
    private final List<UniformState> states;
    private final double[] most;

    FrontSearch(ReactionDiffusion model, List<Snapshot> frames, List<UniformState> states) {
        this.model = model;
        this.frames = frames;
        this.states = states;
        this.most = Doubles.of(
                model.skeleton().dimension(),
                i -> frames.stream()
                        .mapToDouble(frame -> frame.range(i).upper())
                        .max()
                        .orElseThrow());
    }

    /** For each species, the front that moves furthest along the row or the column in which it starts highest. */
    List<Front> fronts() {
        Snapshot start = frames.get(0);
        return IntStream.range(0, most.length)
                .mapToObj(i -> Ray.throughTop(start, i)
                        .flatMap(line -> line.fromGaps(cell -> Front.isAhead(line.value(start, i, cell), most[i])))
                        .flatMap(ray -> along(ray, i).stream())
                        .max(Comparator.comparingDouble(
                                front -> Math.abs(front.speed()) * front.times().width())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The speed is fitted over the later half of the time before the front nears the ray's origin, or dies out. */
    private Optional<Front> along(Ray ray, int variable) {
        boolean diesOut = frames.get(frames.size() - 1).range(variable).upper() < LEVEL * most[variable];
        List<Snapshot> open = frames.stream()
                .takeWhile(frame -> Front.isAhead(ray.value(frame, variable, 0), most[variable]))
                .takeWhile(frame -> !diesOut || frame.range(variable).upper() > ESTABLISHED * most[variable])
                .toList();
        SimpleRegression fit = new SimpleRegression();
        List<Snapshot> later = open.subList(open.size() / 2, open.size());
        later.forEach(frame -> ray.distance(frame, variable, LEVEL * most[variable])
                .ifPresent(gap -> fit.addData(frame.time(), -gap)));
        if (fit.getN() < Math.max(3, later.size()) || (diesOut && fit.getRSquare() < STEADY)) {
            return Optional.empty();
        }
        Snapshot first = later.get(0);
        Snapshot last = later.get(later.size() - 1);
        Interval times = new Interval(first.time(), last.time());
        if (Math.abs(fit.getSlope()) * times.width()
                <= MOVED * last.grid().extent().get(ray.direction()).width()) {
            return Optional.empty();
        }
        String name = model.skeleton().variableNames().get(variable);
        OptionalDouble least = invasions(ahead(ray, first), ahead(ray, last)).stream()
                .filter(front -> front.invaders().contains(name))
                .mapToDouble(FrontSpeed::speed)
                .findFirst();
        return Optional.of(new Front(name, fit.getSlope(), times, least));
    }

    private double[] ahead(Ray ray, Snapshot frame) {
        return Doubles.of(
                most.length, i -> Front.isAhead(ray.value(frame, i, 0), most[i]) ? 0 : ray.value(frame, i, 0));
    }

    /** The state ahead is a known one, or else it has stayed at rest, as any number of susceptibles does before an epidemic. */
    private List<FrontSpeed> invasions(double[] before, double[] ahead) {
        return states.stream()
                .filter(state -> isNear(state.mixed().state().toArray(), ahead, AT_REST))
                .map(UniformState::fronts)
                .findFirst()
                .or(() -> Optional.of(Dynamics.of(model))
                        .filter(dynamics -> dynamics.has(Need.REST_STATES) && isNear(before, ahead, AT_REST * AT_REST))
                        .flatMap(dynamics -> dynamics.spectra(List.of())
                                .dispersion(ahead, model.skeleton().parameterValues()))
                        .map(dispersion -> FrontSpeed.into(model.skeleton().state(ahead), dispersion)))
                .orElse(List.of());
    }

    private boolean isNear(double[] one, double[] other, double share) {
        return IntStream.range(0, most.length).allMatch(i -> Math.abs(one[i] - other[i]) <= share * Math.abs(most[i]));
    }
}
