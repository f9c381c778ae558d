package dev.vole.services.control;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.control.Controller;
import dev.vole.control.Feedback;
import dev.vole.control.GainRegion;
import dev.vole.control.Hybrid;
import dev.vole.control.Input;
import dev.vole.control.Target;
import dev.vole.control.Trial;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.ModelWriter;
import dev.vole.schemes.orbit.Ending;
import dev.vole.services.Result;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A controller and its trial.
 *
 * @param subject the plain system
 * @param controller the design
 * @param trial its simulation
 * @param diagram the orbit diagram with and without it, if that was asked
 */
public record ControlResult(Subject subject, Controller controller, Trial trial, Optional<DiagramResult> diagram)
        implements Result {
    /** A pole below this is shown as 0: rounding splits a repeated pole there by the root of its error. */
    private static final double DEADBEAT_POLE = 1e-4;

    /** A slope below this share of an edge's largest is rounding, and is left out of its formula. */
    private static final double NEGLIGIBLE_SLOPE = 1e-12;

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, subject.caption())), findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        Target target = controller.target();
        List<Part> parts = new ArrayList<>(List.of(new Part.Text("Target: " + TargetsResult.describe(subject, target)
                + ", with multipliers " + Words.list(target.multipliers())
                + (target.cycle().spectrum().stability() == Stability.SINK ? ". It is already stable." : "."))));
        parts.addAll(controller instanceof Feedback feedback ? design(feedback) : design((Hybrid) controller));
        parts.add(new Part.Text("Under control its multipliers are "
                + Words.list(controller.multipliers().stream()
                        .map(ControlResult::tidy)
                        .toList()) + (isStable() ? ", so it is locally stable." : ", so it is not stable.")));
        parts.add(new Part.Text(outcome()));
        warning().ifPresent(text -> parts.add(new Part.Text("Warning: " + text)));
        return parts;
    }

    private static Eigenvalue tidy(Eigenvalue value) {
        return value.modulus() < DEADBEAT_POLE ? new Eigenvalue(0, 0) : value;
    }

    private boolean isStable() {
        return controller.multipliers().stream().allMatch(value -> value.modulus() < 1);
    }

    private static List<Part> design(Hybrid hybrid) {
        double limit = Hybrid.stableWeights(hybrid.target()).orElseThrow().upper();
        return List.of(new Part.Text(
                "Hybrid control, x[n+1] = W F(x) + (1 - W) x" + (hybrid.stride() > 1 ? " with F a whole turn" : "")
                        + ", holds it for 0 < W " + (limit == 1 ? "up to 1" : "< " + Numbers.rounded(limit, 10))
                        + ". Here W = " + Numbers.exact(hybrid.weight()) + "."));
    }

    private List<Part> design(Feedback feedback) {
        Input input = feedback.plant().input();
        String near = feedback.reach()
                .map(reach -> " within " + reach + " of " + feedback.target().state())
                .orElse("");
        List<Part> parts = new ArrayList<>(List.of(new Part.Text((input instanceof Input.Perturbation small
                        ? "OGY control changes " + input.name()
                                + " by -K (x - x*). Its capture region is the strip |K (x - x*)| <= "
                                + Numbers.brief(small.limit()) + near
                                + (subject.system()
                                                .parameter(input.name())
                                                .range()
                                                .equals(Interval.ALL)
                                        ? ""
                                        : ", where " + input.name() + " stays in its range")
                        : "Feedback adds -K (x - x*) to the next " + input.name() + near)
                + ". The gains K are " + feedback.gains() + ".")));
        feedback.plant().region().ifPresent(region -> {
            parts.add(new Part.Text("The gains that hold it satisfy:"));
            parts.add(new Part.Grid(Table.of(
                    List.of("condition", "on the line"),
                    region.edges().stream()
                            .map(edge -> Table.row(text(edge) + " > 0", edge.meaning()))
                            .toList())));
            if (!region.corners().isEmpty()) {
                parts.add(new Part.Text("The corners of that region are " + Words.list(region.corners()) + "."));
            }
        });
        return parts;
    }

    private static Expr text(GainRegion.Edge edge) {
        double noise = NEGLIGIBLE_SLOPE * Doubles.largest(edge.slopes().toArray());
        return edge.slopes().names().stream()
                .filter(name -> Math.abs(edge.slopes().get(name)) > noise)
                .map(name ->
                        Expr.constant(Numbers.round(edge.slopes().get(name), 6)).times(Expr.symbol("K_" + name)))
                .reduce(Expr.constant(Numbers.round(edge.constant(), 6)), Expr::plus);
    }

    private String outcome() {
        Trial.Settings settings = trial.settings();
        String setting = "Simulated from " + trial.states().get(0) + ", with control from step " + settings.on()
                + (settings.noise() > 0 ? " and noise " + Numbers.exact(settings.noise()) : "") + ", the orbit ";
        if (!trial.converged()) {
            return setting
                    + (trial.outcome() == Ending.Kind.COMPLETED
                            ? "does not settle on the target in "
                                    + Words.amount(trial.states().size() - 1, "step")
                            : Endings.verb(trial.outcome()) + " at step "
                                    + trial.states().size())
                    + (isStable()
                            ? ". The design holds only near the target; try a start closer to it"
                                    + (isPerturbation() ? ", or a larger limit." : ".")
                            : ".");
        }
        return setting
                + (isPerturbation()
                        ? (trial.waitingTime().orElseThrow() == 0
                                ? "is caught at once, and "
                                : "waits " + Words.count(trial.waitingTime().orElseThrow(), "step")
                                        + " to be caught, and ")
                        : "")
                + "is at the target from step " + trial.settledAt().orElseThrow() + ". The largest intervention is "
                + Numbers.rounded(trial.largestEffort(), 3)
                + ", and the interventions total " + Numbers.rounded(trial.totalEffort(), 3) + ".";
    }

    private boolean isPerturbation() {
        return controller instanceof Feedback feedback && feedback.plant().input() instanceof Input.Perturbation;
    }

    private Optional<String> warning() {
        return trial.firstNegative().stream()
                .mapToObj(step -> "the controlled orbit needs a negative population: it is at "
                        + trial.states().get(step) + " at step " + step + ".")
                .findFirst();
    }

    /** {@return the controlled map as a model file} */
    public String modelText() {
        return ModelWriter.write(subject.caption(), controller.map())
                .replaceFirst("\n", ", under " + methodName() + " control\n");
    }

    /** {@return "hybrid", "ogy" or "feedback"} */
    public String methodName() {
        return controller instanceof Hybrid ? "hybrid" : isPerturbation() ? "ogy" : "feedback";
    }

    @Override
    public Json json() {
        Json json = subject.json().put("method", methodName()).put("target", TargetsResult.json(controller.target()));
        if (controller instanceof Feedback feedback) {
            Optional<GainRegion> region = feedback.plant().region();
            json.put("input", feedback.plant().input().name())
                    .put("gains", feedback.gains())
                    .put(
                            "limit",
                            feedback.plant().input() instanceof Input.Perturbation small
                                    ? small.limit()
                                    : Optional.empty())
                    .put("radius", feedback.radius())
                    .put("stableRegion", region.map(GainRegion::corners))
                    .put(
                            "stableConditions",
                            region.map(found -> found.edges().stream()
                                    .map(edge -> Json.object()
                                            .put("constant", edge.constant())
                                            .put("slopes", edge.slopes()))
                                    .toList()));
        } else {
            json.put(
                            "stableRanges",
                            Hybrid.stableWeights(controller.target()).stream().toList())
                    .put("weight", ((Hybrid) controller).weight());
        }
        return json.put("multipliers", controller.multipliers())
                .put("stable", isStable())
                .put("converged", trial.converged())
                .put("outcome", trial.outcome())
                .put("waitingTime", trial.waitingTime())
                .put("settledAt", trial.settledAt())
                .put(
                        "effort",
                        Json.object().put("largest", trial.largestEffort()).put("total", trial.totalEffort()))
                .put("warnings", warning().stream().toList());
    }

    @Override
    public Table data() {
        double[] signals = trial.signals();
        return new Table(
                Table.columns("n", subject.system().variableNames(), "control"),
                () -> IntStream.range(0, trial.states().size())
                        .mapToObj(step ->
                                Table.row(step, trial.states().get(step), step < signals.length ? signals[step] : "")));
    }

    /** {@return the orbit with and without control, over the control signal} */
    @Override
    public Figure figure() {
        return ControlFigures.series(this, 1);
    }

    /** {@return that figure with only a share of the controlled orbit drawn, as one frame of an animation} */
    public Figure figure(double share) {
        return ControlFigures.series(this, share);
    }

    /** {@return the picture of the design as "design", and any orbit diagram as "diagram"} */
    @Override
    public Map<String, Supplier<Figure>> furtherFigures() {
        return diagram.<Map<String, Supplier<Figure>>>map(
                        both -> Map.of("design", this::designFigure, "diagram", both::figure))
                .orElseGet(() -> Map.of("design", this::designFigure));
    }

    /** {@return the region of stabilising gains, or for hybrid control the largest multiplier against the weight} */
    public Figure designFigure() {
        return controller instanceof Feedback feedback
                ? ControlFigures.gains(subject, feedback)
                : ControlFigures.weights(subject, (Hybrid) controller);
    }
}
