package dev.vole.services.task;

import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.chart.ShardFile;
import dev.vole.services.curves.CurvesRequest;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.services.output.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The analyses of a plane of two parameters, and their options. */
public final class PlaneAnalyses {
    /** The two parameters, with their ranges and points. The chart limits the product of the points. */
    public static final Option<List<Values.Sweep>> VARY = Option.of(
                    SweepAnalyses.VARY.name(),
                    SweepAnalyses.VARY.placeholder(),
                    ValueType.sweep(Limits.countFrom(2)).repeated(),
                    "Vary",
                    "Twice: the parameter across, and the one up.")
            .naming(Option.Names.PARAMETERS);

    /** The part of a chart to compute. */
    public static final Option<Shard> SHARD = Option.of(
            "shard", "I/N", ValueType.SHARD, "Shard", "Compute part I of N, counted from 1, for 'vole merge'.");

    /** Whether curves lie over a chart. */
    public static final Option<Boolean> OVER_CHART = Option.flag(
            "chart", "Over the chart", "Draw the curves over the period chart, and not over the stable regions.");

    /** Whether to follow the curves of cycles. */
    public static final Option<Boolean> CYCLES = StabilityAnalyses.CYCLES.describedAs(
            "Follow the curves of cycles too, with homoclinic curves and Arnold tongues, and number the regions.");

    /** The longest of those cycles. */
    public static final Option<Integer> PERIOD = StabilityAnalyses.PERIOD.withDefault(Curves.USUAL_PERIOD);

    /** The second picture of a chart. */
    public static final Output EXPONENT_FIGURE =
            Output.furtherFigure("exponent", "Save the picture of the largest exponent.");

    private static final Option<Path> SHARD_FILE = Option.of(
                    "out", "FILE", ValueType.PATH, "Shard file", "Where to save the shard.")
            .withDefaultText("chart-I-of-N.shard");

    /** {@code vole chart}. */
    public static final Analysis CHART = Analysis.of(
                    Analysis.named(
                                    "chart",
                                    "Chart periods, chaos and the largest exponent over a parameter plane.",
                                    "vole chart henon --vary a=0:2 --vary b=-0.5:0.5 --plot periods.png --plot-exponent exponent.png",
                                    "vole chart henon --vary a=0:2:4000 --vary b=-0.5:0.5:4000 --shard 3/16 --out part3.shard")
                            .with(VARY.asRequired(), OrbitAnalyses.STEPS, OrbitAnalyses.TIME, SHARD),
                    PlaneAnalyses::chart,
                    new Output(SHARD_FILE, (given, check, warn) -> planShard(given, check)),
                    EXPONENT_FIGURE)
            .optionallyStroboscopic();

    /** {@code vole curves}. */
    public static final Analysis CURVES = Analysis.of(
                    Analysis.named(
                                    "curves",
                                    "Follow every bifurcation curve in a plane of two parameters.",
                                    "vole curves bazykin --vary alpha=0.05:1 --vary delta=0.001:1 --plot curves.pdf",
                                    "vole curves bazykin --vary alpha=0.2:0.5 --vary delta=0.1:0.3 --cycles --plot regions.pdf",
                                    "vole curves ricker-predator --vary r=0.5:4 --vary c=0.5:4 --chart --plot tongues.png")
                            .with(
                                    VARY.asRequired().describedAs(VARY.description() + " The points are the chart's."),
                                    CYCLES,
                                    PERIOD,
                                    OVER_CHART,
                                    OrbitAnalyses.STEPS,
                                    OrbitAnalyses.TIME),
                    (given, origin) -> new CurvesRequest(
                            chart(given, origin), given.get(OVER_CHART), StabilityAnalyses.cycles(given, PERIOD)))
            .stroboscopicIfForced();

    private PlaneAnalyses() {}

    /**
     * {@return the chart of the plane that {@link #VARY} spans}
     *
     * @throws InvalidInputException if that is not given twice
     */
    public static ChartRequest chart(Options given, Origin origin) {
        List<Values.Sweep> sweeps = given.get(VARY);
        if (sweeps.size() != 2) {
            throw new InvalidInputException("a plane needs --vary twice, as in --vary a=1:1.4 --vary b=0:0.3");
        }
        Values.Sweep across = sweeps.get(0);
        Values.Sweep up = sweeps.get(1);
        Subject subject = ModelOptions.subject(given, origin, List.of(across.range(), up.range()));
        return new ChartRequest(
                subject,
                across.range(),
                across.points(),
                up.range(),
                up.points(),
                OrbitAnalyses.span(given, subject),
                given.find(SHARD).orElse(Shard.WHOLE));
    }

    private static List<Consumer<Result>> planShard(Options given, Function<Path, OutputFile> check) {
        if (given.has(SHARD) && (given.has(Output.FIGURE.option()) || given.has(EXPONENT_FIGURE.option()))) {
            throw new InvalidInputException("a shard has no picture; give --plot to 'vole merge'");
        }
        // The name has the numbers as they were typed, so that 03/16 sorts as it was meant to.
        Optional<Path> usual = given.texts(SHARD).stream()
                .findFirst()
                .map(shard -> Path.of("chart-" + shard.replace("/", "-of-") + ".shard"));
        return given.find(SHARD_FILE).or(() -> usual).stream()
                .map(check)
                .<Consumer<Result>>map(file -> result -> file.write(out -> ShardFile.write((ChartResult) result, out)))
                .toList();
    }
}
