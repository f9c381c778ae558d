package dev.vole.services.task;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.control.Input;
import dev.vole.control.Trial;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.State;
import dev.vole.model.support.Spelling;
import dev.vole.services.Request;
import dev.vole.services.attractors.AttractorsRequest;
import dev.vole.services.attractors.BasinPortrait;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.control.ControlRequest;
import dev.vole.services.control.Method;
import dev.vole.services.control.TargetsRequest;
import dev.vole.services.curves.CurvesRequest;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.equilibria.EquilibriaRequest;
import dev.vole.services.formulas.FormulasRequest;
import dev.vole.services.formulas.PersistenceRequest;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovRequest;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.orbit.Span;
import dev.vole.services.overview.OverviewRequest;
import dev.vole.services.report.AnalyzeRequest;
import dev.vole.services.schemes.CompareRequest;
import dev.vole.services.schemes.ConsistencyRequest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The request that each kind of task makes. */
public final class Requests {
    private static final List<String> SETUP = List.of("scheme", "dt", "set", "init", "domain");
    private static final String TRIAL = "target period on steps noise seed vary ";

    private record Kind(String options, Function<Requests, Request<?>> maker) {}

    private static final Map<String, Kind> KINDS = new TreeMap<>(Map.ofEntries(
            kind("simulate", "steps time", in -> new SimulateRequest(in.subject(), in.span())),
            kind("portrait", "steps time from window axes basins", Requests::portrait),
            kind("equilibria", "", in -> new EquilibriaRequest(in.subject())),
            kind(
                    "bifurcations",
                    "vary cycles period",
                    in -> new BifurcationsRequest(in.subject(), in.sweep().range(), in.cycles())),
            kind("curves", "vary chart steps time", in -> new CurvesRequest(in.chart(), in.options.has("chart"))),
            kind(
                    "diagram",
                    "vary transient keep from hysteresis window branches cycles period exponents",
                    Requests::annotatedDiagram),
            kind("lyapunov", "steps time transient vary", Requests::lyapunov),
            kind(
                    "attractors",
                    "window axes grid",
                    in -> new AttractorsRequest(
                            in.subject(), in.options.window(), in.options.items("axes"), in.options.count("grid"))),
            kind("chart", "vary steps time shard", Requests::chart),
            kind("consistency", "vary", Requests::consistency),
            kind("compare", "", Requests::compare),
            kind("formulas", "for seconds", Requests::formulas),
            kind("persistence", "", in -> new PersistenceRequest(in.subject())),
            kind(
                    "control targets",
                    "period",
                    in -> new TargetsRequest(
                            in.subject(), in.options.count("period").orElse(4))),
            kind(
                    "control hybrid",
                    TRIAL + "weight",
                    in -> in.control(new Method.Weighting(in.options.number("weight")))),
            kind("control ogy", TRIAL + "param limit poles gains", in -> in.control(in.law(in.perturbation()))),
            kind(
                    "control feedback",
                    TRIAL + "input poles gains",
                    in -> in.control(in.law(new Input.Stocking(in.options.required("input")))))));

    private final Options options;
    private final Origin origin;

    private Requests(Options options, Origin origin) {
        this.options = options.withNamesOf(origin);
        this.origin = origin;
    }

    private static Map.Entry<String, Kind> kind(String name, String options, Function<Requests, Request<?>> maker) {
        return Map.entry(name, new Kind(options, maker));
    }

    static Request<?> of(Task task, Origin origin) {
        check(task);
        return requireNonNull(KINDS.get(task.kind())).maker().apply(new Requests(task.options(), origin));
    }

    static void check(Task task) {
        Kind kind = KINDS.get(task.kind());
        if (kind == null) {
            throw new InvalidInputException("there is no command '" + task.kind() + "' that gives a result; "
                    + Spelling.hint(task.kind(), KINDS.keySet()));
        }
        List<String> known = Stream.concat(
                        SETUP.stream(), Arrays.stream(kind.options().split(" ")))
                .toList();
        for (String name : task.options().values().keySet()) {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        task.kind() + " has no option --" + name + "; " + Spelling.hint(name, known));
            }
        }
    }

    /** {@return the system that some options describe, checked for the ranges that they vary} */
    public static Subject subject(Options options, Origin origin) {
        return new Requests(options, origin).subject();
    }

    /** {@return the same for a result in which the step stays a symbol, so that a scheme needs no value for it} */
    public static Subject symbolicSubject(Options options, Origin origin) {
        boolean stepless = options.has("scheme")
                && !options.has("dt")
                && !options.withNamesOf(origin).assignments("set").containsKey(DiscreteMap.STEP.name());
        return subject(stepless ? options.with("dt", 0.1) : options, origin);
    }

    /**
     * {@return what a user should know of the system that some options describe: a start outside their domain}
     *
     * @throws InvalidInputException if the options give a domain, and do not fit the model
     */
    public static List<String> warnings(Options options, Origin origin) {
        return options.has("domain")
                ? options.only("set", "init", "domain")
                        .withNamesOf(origin)
                        .setup()
                        .warnings(origin)
                : List.of();
    }

    /** {@return the whole study that the options of {@code analyze} ask for} */
    public static AnalyzeRequest analyze(Options options, Origin origin) {
        Requests in = new Requests(options, origin);
        if (options.all("vary").size() < 2) {
            return new AnalyzeRequest(in.subject(), in.optionalDiagram(), Optional.empty());
        }
        ChartRequest plane = in.chart();
        DiagramRequest first =
                new Requests(options.with("vary", options.all("vary").get(0)), origin).diagram(plane.subject());
        return new AnalyzeRequest(plane.subject(), Optional.of(first), Optional.of(plane));
    }

    private Subject subject() {
        return options.setup()
                .apply(
                        origin,
                        options.sweeps().stream().map(Values.Sweep::range).toList());
    }

    private Span span() {
        return new Span(options.count("steps"), options.number("time"));
    }

    private Values.Sweep sweep() {
        return Values.sweep(options.required("vary"));
    }

    private List<Values.Sweep> plane() {
        if (options.all("vary").size() != 2) {
            throw new InvalidInputException("a plane needs --vary twice, as in --vary a=1:1.4 --vary b=0:0.3");
        }
        return options.sweeps();
    }

    private List<State> furtherStarts(Subject subject) {
        return options.eachAssignment("from").stream().map(subject::startWith).toList();
    }

    private Request<?> portrait() {
        Subject subject = subject();
        List<State> starts = Stream.concat(Stream.of(subject.system().start()), furtherStarts(subject).stream())
                .toList();
        PortraitRequest portrait =
                new PortraitRequest(subject, starts, span(), options.window(), options.items("axes"));
        return options.has("basins") ? new BasinPortrait(portrait) : portrait;
    }

    private DiagramRequest diagram() {
        return diagram(subject());
    }

    private DiagramRequest diagram(Subject subject) {
        return new DiagramRequest(
                subject,
                sweep().range(),
                sweep().points(),
                options.number("transient"),
                options.count("keep"),
                furtherStarts(subject),
                options.has("hysteresis"));
    }

    private Optional<DiagramRequest> optionalDiagram() {
        return options.has("vary") ? Optional.of(diagram()) : Optional.empty();
    }

    private Request<?> annotatedDiagram() {
        return new OverviewRequest(
                diagram(),
                options.window(),
                options.has("branches") || options.has("cycles"),
                cycles(),
                options.has("exponents"));
    }

    private Request<?> lyapunov() {
        LyapunovRequest orbit = new LyapunovRequest(subject(), span(), options.number("transient"));
        return options.has("vary") ? new LyapunovSweepRequest(orbit, sweep().range(), sweep().points()) : orbit;
    }

    private OptionalInt cycles() {
        return options.has("cycles") || options.has("period")
                ? OptionalInt.of(options.count("period").orElse(CycleBifurcations.USUAL_PERIOD))
                : OptionalInt.empty();
    }

    private ChartRequest chart() {
        Values.Sweep across = plane().get(0);
        Values.Sweep up = plane().get(1);
        return new ChartRequest(
                subject(),
                across.range(),
                across.points(),
                up.range(),
                up.points(),
                span(),
                options.text("shard").map(Values::shard).orElse(Shard.WHOLE));
    }

    private Request<?> consistency() {
        Optional<ParameterRange> range = options.has("vary") ? Optional.of(sweep().range()) : Optional.empty();
        if (options.items("dt").size() < 2) {
            return new ConsistencyRequest(subject(), range, List.of());
        }
        if (range.isEmpty()) {
            throw new InvalidInputException("a list of steps needs --vary; for one step use a decimal point");
        }
        List<Double> steps = options.items("dt").stream()
                .map(text -> Values.number("--dt", text))
                .toList();
        return new ConsistencyRequest(subject(options.with("dt", Collections.max(steps)), origin), range, steps);
    }

    private Request<?> formulas() {
        double seconds = options.number("seconds").orElse((double) FormulasRequest.USUAL_LIMIT.toSeconds());
        if (seconds <= 0) {
            throw new InvalidInputException("--seconds must be positive");
        }
        return new FormulasRequest(
                symbolicSubject(options, origin), options.text("for"), Duration.ofMillis((long) (1000 * seconds)));
    }

    private Request<?> compare() {
        Map<String, Double> values = options.assignments("set");
        Double given = values.remove(DiscreteMap.STEP.name());
        return new CompareRequest(
                subject(options.without("scheme", "dt").with("set", Values.text(values)), origin),
                options.items("scheme").stream()
                        .filter(name -> !name.equals("all"))
                        .toList(),
                given == null ? options.number("dt") : OptionalDouble.of(given));
    }

    private Input perturbation() {
        Parameter changed = subject().map().parameter(options.required("param"));
        return options.has("limit")
                ? new Input.Perturbation(changed.name(), options.number("limit").orElseThrow())
                : Input.Perturbation.of(changed);
    }

    private Method law(Input input) {
        return new Method.Law(
                input,
                options.items("poles").stream()
                        .map(text -> Values.complex("--poles", text))
                        .toList(),
                options.assignments("gains"));
    }

    private Request<?> control(Method method) {
        Trial.Settings settings = new Trial.Settings(
                options.count("on").orElse(0),
                options.count("steps"),
                options.number("noise").orElse(0),
                options.count("seed").orElse(1));
        return new ControlRequest(
                subject(),
                options.assignments("target"),
                options.count("period").orElse(1),
                method,
                settings,
                optionalDiagram());
    }
}
