package dev.vole.services.equilibria;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Continuum;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.space.UniformState;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The equilibria of a system.
 *
 * @param subject the system
 * @param equilibria what was found
 * @param thresholds what thresholds and triggers add
 * @param uniform what diffusion makes of each equilibrium, if there is any
 */
public record EquilibriaResult(
        Subject subject, Equilibria equilibria, ThresholdRests thresholds, List<UniformState> uniform)
        implements Result {
    /** Adds the sliding segments to some rest states. */
    public EquilibriaResult(Subject subject, RestStates rests) {
        this(subject, rests.equilibria(), ThresholdRests.of(subject.skeleton(), rests), List.of());
    }

    @Override
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(1, subject.caption())));
        parts.addAll(findings());
        return parts;
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Text(headline())));
        if (subject.isStroboscopic() && !points().isEmpty()) {
            parts.add(new Part.Text(Words.agree(points(), "It", "Each") + " repeats with the forcing's period of "
                    + Numbers.brief(subject.forcingPeriod())
                    + ", and is given by its state just after time 0"
                    + (subject.model().whole().events().isEmpty() ? "" : " and after any pulse at that time")
                    + ". The multipliers are those of one period."));
        }
        parts.addAll(Totals.explain(equilibria.totals()));
        if (!uniform.isEmpty()) {
            parts.addAll(new UniformStates(subject, uniform).findings());
        } else if (!points().isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    Table.columns(
                            "",
                            subject.skeleton().variableNames(),
                            "class",
                            subject.isMap() ? "multipliers" : "eigenvalues",
                            "fails"),
                    rows((name, point) -> Stream.of(Table.row(
                            name,
                            point.state(),
                            EquilibriumText.describe(point),
                            EquilibriumText.eigenvalues(point.spectrum()),
                            EquilibriumText.failing(point.spectrum())))))));
        }
        if (points().stream().anyMatch(point -> !point.spectrum().finite())) {
            parts.add(new Part.Text(
                    "Where a delay acts, the eigenvalues are the rightmost of endless characteristic roots."
                            + " A numerical count by the argument principle found no other to the right of the last."));
        }
        for (Continuum continuum : equilibria.continua()) {
            String shape = continuum.dimension() == 1
                    ? "curve"
                    : continuum.dimension() == 2 ? "surface" : continuum.dimension() + "-dimensional set";
            String where = continuum.conditions().isEmpty()
                    ? ""
                    : ", where "
                            + Words.list(continuum.conditions().stream()
                                    .map(EquilibriaResult::condition)
                                    .distinct()
                                    .limit(subject.skeleton().dimension() - continuum.dimension())
                                    .toList());
            parts.add(new Part.Text("A whole " + shape
                    + (subject.isStroboscopic() ? " of states repeats with the forcing" : " of states is at rest")
                    + where + "; one is " + continuum.member() + ". These are not isolated, and none is hyperbolic."));
        }
        if (points().stream().anyMatch(EquilibriumText::hasLostMultiplier)) {
            parts.add(new Part.Text(
                    "Where the class is only \"unstable\", one multiplier is so large that its error hides others."));
        }
        List<State> poles = new ArrayList<>(equilibria.singularPoints());
        for (Equilibrium rest : equilibria.singularRests()) {
            poles.remove(rest.state());
            parts.add(new Part.Text("The equations are 0/0 at " + rest.state() + ", so it has no "
                    + (subject.isMap() ? "multipliers" : "eigenvalues")
                    + ". Absent species stay absent, and orbits rest there. "
                    + switch (rest.attracting()) {
                        case HOLDS -> "It attracts all starts near it, found numerically.";
                        case FAILS -> "Some starts near it leave; 'vole attractors' finds whether others end there.";
                        case UNKNOWN ->
                            "Whether it attracts all starts near it is unknown; 'vole attractors' finds those that end there.";
                    }));
        }
        if (!poles.isEmpty()) {
            parts.add(new Part.Text("The equations have no value at " + Words.series(poles, "or")
                    + Words.agree(
                            poles, ", so that is no " + subject.restName(), ", so those are no " + subject.restNames())
                    + "."));
        }
        if (points().stream()
                .anyMatch(point -> point.attracting() != Verdict.UNKNOWN
                        && point.stability() != Stability.SINK
                        && point.spectrum().unstableCount() == 0)) {
            parts.add(
                    new Part.Text(
                            "Where the linearisation does not decide, attraction is found numerically from the terms of higher order, for starts in the domain."));
        }
        parts.addAll(thresholds.findings(subject.skeleton()));
        NegativeStates negative = new NegativeStates(subject.whole(), List.of());
        List<Part> apart = negative.explain(equilibria.states());
        boolean oneSided = points().stream()
                .anyMatch(point -> point.attracting() != Verdict.HOLDS
                        && point.spectrum().unstableCount() == 0
                        && Arrays.stream(point.state().toArray()).anyMatch(x -> x == 0));
        parts.addAll(apart.isEmpty() && oneSided ? negative.explainStarts() : apart);
        return parts;
    }

    private static String condition(Expr expression) {
        return Graph.nodes(List.of(expression)).size() > 40 || Graph.isComputed(List.of(expression))
                ? "the other rates vanish"
                : expression + " = 0";
    }

    /** {@return one sentence on how many there are and how sure that is} */
    public String headline() {
        boolean open = !subject.skeleton().domain().equals(equilibria.searched());
        String count =
                Words.count(points().size(), (equilibria.continua().isEmpty() ? "" : "isolated ") + subject.restName());
        String singular = equilibria.singularRests().isEmpty()
                ? ""
                : " and " + Words.count(equilibria.singularRests().size(), "singular state") + " at rest";
        int pseudo = thresholds.rests().pseudoEquilibria().size();
        return Words.capitalize(count) + (pseudo == 0 ? "" : " and " + Words.count(pseudo, "pseudo-equilibrium"))
                + singular + " in the domain"
                + (open
                        ? " (searched out to "
                                + Numbers.brief(equilibria.searched().stream()
                                        .mapToDouble(Interval::magnitude)
                                        .max()
                                        .orElseThrow())
                                + ")"
                        : "")
                + (points().isEmpty() && pseudo == 0 && singular.isEmpty()
                        ? (equilibria.complete()
                                ? ", as is proved by interval arithmetic."
                                : ", as far as a numerical search can tell: this is not proved.")
                        : equilibria.complete()
                                ? ", proved complete by interval arithmetic."
                                : ", found numerically: the list is not proved complete.");
    }

    /** {@return the Jury or Routh-Hurwitz quantities of every equilibrium} */
    public Table conditions() {
        return Table.of(
                List.of("", "must be positive", "value", "holds"),
                rows((name, point) -> point.spectrum().conditions().stream()
                        .map(condition -> Table.row(
                                name, condition.quantity(), condition.value(), condition.holds() ? "yes" : "no"))));
    }

    @Override
    public Json json() {
        return subject.json()
                .put(
                        "equilibria",
                        uniform.isEmpty()
                                ? points().stream().map(EquilibriumText::json).toList()
                                : new UniformStates(subject, uniform).json())
                .put("complete", equilibria.complete())
                .put("searched", EquilibriumText.byVariable(subject.skeleton(), equilibria.searched()))
                .put(
                        "continua",
                        equilibria.continua().stream()
                                .map(continuum -> Json.object()
                                        .put("dimension", continuum.dimension())
                                        .put("state", continuum.member()))
                                .toList())
                .put("singularPoints", equilibria.singularPoints())
                .put(
                        "singularRests",
                        equilibria.singularRests().stream()
                                .map(rest -> Json.object()
                                        .put("state", rest.state())
                                        .put("attracting", EquilibriumText.truth(rest.attracting())))
                                .toList())
                .put("totals", Totals.json(equilibria.totals()))
                .merge(thresholds.json());
    }

    @Override
    public Table data() {
        if (!uniform.isEmpty()) {
            return new UniformStates(subject, uniform).data();
        }
        int n = points().stream()
                .mapToInt(point -> point.spectrum().modes().size())
                .reduce(subject.skeleton().dimension() - equilibria.totals().size(), Math::max);
        List<String> parts = IntStream.range(0, 2 * n)
                .mapToObj(k -> (k % 2 == 0 ? "re" : "im") + (k / 2 + 1))
                .toList();
        return Table.of(
                Table.columns(subject.skeleton().variableNames(), "stability", parts, "attracting"),
                rows((name, point) -> {
                    List<Eigenvalue> values = point.spectrum().eigenvalues();
                    List<?> cells = Stream.concat(
                                    values.stream().flatMap(value -> Stream.of(value.re(), value.im())),
                                    Stream.generate(() -> ""))
                            .limit(2L * n)
                            .toList();
                    return Stream.of(Table.row(
                            point.state(), point.stability(), cells, EquilibriumText.truth(point.attracting())));
                }));
    }

    @Override
    public Figure figure() {
        return uniform.isEmpty()
                ? SpectrumFigure.of(subject, points())
                : WaveFigure.of(subject, uniform, EquilibriaResult::name);
    }

    /** {@return the name of the equilibrium at a position in the list} */
    public static String name(int index) {
        return "E" + (index + 1);
    }

    private List<Equilibrium> points() {
        return equilibria.points();
    }

    private List<List<Object>> rows(BiFunction<String, Equilibrium, Stream<List<Object>>> rows) {
        return IntStream.range(0, points().size())
                .boxed()
                .flatMap(i -> rows.apply(name(i), points().get(i)))
                .toList();
    }
}
