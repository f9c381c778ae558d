package dev.vole.services.task;

import dev.vole.analysis.space.Plan;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.ReactionDiffusion;
import dev.vole.schemes.space.Start;
import dev.vole.services.Result;
import dev.vole.services.figure.GifFile;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.space.GridAuditRequest;
import dev.vole.services.space.PatternRequest;
import dev.vole.services.space.PatternResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** What {@code simulate} and {@code consistency} take, and save, for a model with diffusion. */
public final class SpaceOptions {
    /** The grid. Its limit depends on the number of variables. */
    public static final Option<Integer> GRID = Option.of(
                    "grid",
                    "N",
                    ValueType.count(Limits.countFrom(2)),
                    "Grid",
                    "In space, the number of cells along the longest side.")
            .withDefaultText("automatic");

    /** The error of a step. */
    public static final Option<Double> TOLERANCE = Option.of(
                    "tolerance",
                    "E",
                    ValueType.number(Limits.between(1e-10, 0.1)),
                    "Tolerance",
                    "In space, the relative error of a step; unless given, 1e-6 on a line and 1e-3 in a plane.")
            .withDefaultText("automatic");

    /** The disturbance of the start. */
    public static final Option<Double> PERTURB = Option.of(
                    "perturb",
                    "SHARE",
                    ValueType.number(Limits.between(0, 1)),
                    "Perturb",
                    "In space, move each starting value at random by up to this share of itself.")
            .withDefault(0.0);

    /** The seed of the start. */
    public static final Option<Integer> SEED = Option.of(
                    "seed", "N", ValueType.count(Limits.COUNT), "Seed", "In space, the seed of a random start.")
            .withDefault(1);

    /** The times of the snapshots. */
    public static final Option<List<Double>> SNAPSHOTS = Option.of(
            "snapshots",
            "T1,T2",
            ValueType.number(Limits.atLeast(0)).commaSeparated(),
            "Snapshots",
            "In space, the times for --plot-snapshots and --csv.");

    static final List<Option<?>> ALL = List.of(GRID, TOLERANCE, PERTURB, SEED, SNAPSHOTS);

    static final Output SNAPSHOT_FIGURE = Output.sheet(
            "plot-snapshots",
            "In space, save the state at a few times, in lettered panels.",
            result -> pattern(result, "--plot-snapshots").snapshots());

    private static final Option<Path> GIF =
            Option.of("gif", "FILE", ValueType.PATH, "Animation", "In space, save an animated GIF.");

    static final Output ANIMATION = new Output(
            GIF,
            (given, check, warn) -> given.find(GIF).map(check).stream()
                    .<Consumer<Result>>map(file -> result -> {
                        List<Sheet> frames = pattern(result, GIF.flag()).animation().stream()
                                .map(frame -> FigureOptions.apply(given, Sheet.of(frame)))
                                .toList();
                        file.write(out -> GifFile.write(frames, out));
                    })
                    .toList());

    private SpaceOptions() {}

    private static PatternResult pattern(Result result, String flag) {
        if (result instanceof PatternResult pattern) {
            return pattern;
        }
        throw notInSpace(flag);
    }

    private static InvalidInputException notInSpace(String flag) {
        return new InvalidInputException(flag + " is for a model with diffusion, and this one has no line 'space'");
    }

    /** Whether a model is in space. If it is not, none of these options may be given. */
    static boolean apply(Options given, Origin origin) {
        if (origin.model().whole().inSpace().isPresent()) {
            return true;
        }
        ALL.stream().filter(given::has).findFirst().ifPresent(option -> {
            throw notInSpace(option.flag());
        });
        return false;
    }

    /** {@return the options with which a model shows what it can do: a start that would stay uniform is disturbed} */
    public static Options lively(ReactionDiffusion model) {
        return PatternRequest.staysUniform(model)
                ? Options.NONE.with(PERTURB, PatternRequest.USUAL_PERTURBATION)
                : Options.NONE;
    }

    static PatternRequest simulation(Options given, Origin origin) {
        return simulation(given, subject(given, origin));
    }

    /** {@return the simulation of a model in space that some options describe} */
    public static PatternRequest simulation(Options given, Subject subject) {
        OptionalDouble step = step(given);
        if (given.has(OrbitAnalyses.STEPS)) {
            throw new InvalidInputException("a model in space is followed for a time; give --time in place of --steps");
        }
        if (given.has(ModelOptions.SCHEME) != step.isPresent() || (step.isPresent() && given.has(TOLERANCE))) {
            throw new InvalidInputException(
                    "in space, give --scheme " + GridAuditRequest.SCHEME
                            + " together with --dt for a fixed step, or else neither, and --tolerance if the usual one will not do");
        }
        if (given.get(SNAPSHOTS).size() > Sheet.MAX_FIGURES) {
            throw new InvalidInputException("there are letters for " + Sheet.MAX_FIGURES + " snapshots, not "
                    + given.get(SNAPSHOTS).size());
        }
        return new PatternRequest(
                subject,
                new Plan(
                        given.number(OrbitAnalyses.TIME),
                        given.count(GRID),
                        given.number(TOLERANCE),
                        step,
                        new Start(given.get(SEED), given.get(PERTURB)),
                        given.get(SNAPSHOTS)));
    }

    static GridAuditRequest audit(Options given, Origin origin) {
        if (given.has(StabilityAnalyses.RANGE)
                || given.get(SchemeAnalyses.STEP_LIST).size() > 1) {
            throw new InvalidInputException(
                    "a model with diffusion is audited at one step and its current values; leave out --vary");
        }
        return new GridAuditRequest(subject(given, origin), given.count(GRID), step(given));
    }

    /** The scheme is no map that other analyses could take, so it is no part of the subject. */
    private static Subject subject(Options given, Origin origin) {
        Map<String, Double> values = given.get(ModelOptions.SET);
        values.remove(ModelOptions.STEP.name());
        return ModelOptions.subject(
                given.without(ModelOptions.SCHEME, ModelOptions.STEP).with(ModelOptions.SET, values), origin);
    }

    private static OptionalDouble step(Options given) {
        given.find(ModelOptions.SCHEME)
                .filter(name -> !name.equals(GridAuditRequest.SCHEME))
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "the scheme '" + name + "' would leave out the diffusion; the one for a model in space is "
                                    + GridAuditRequest.SCHEME + ", with the five-point Laplacian");
                });
        return given
                .find(ModelOptions.STEP)
                .or(() -> Optional.ofNullable(given.get(ModelOptions.SET).get(ModelOptions.STEP.name())))
                .stream()
                .mapToDouble(
                        step -> Parameter.of(ModelOptions.STEP.name(), step).value())
                .findFirst();
    }
}
