package dev.vole.services.attractors;

import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.equilibria.NegativeStates;
import dev.vole.services.equilibria.Totals;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The attractors of a system, and their basins.
 *
 * @param subject the system
 * @param window where the starts lie
 * @param axes the positions of the two variables of the picture
 * @param grid the number of starts along each of those
 * @param rests the rest states
 * @param attractors what was found: first for the sample, if there is one, and then for the grid by rows
 */
public record AttractorsResult(
        Subject subject, Window window, List<Integer> axes, int grid, RestStates rests, Attractors attractors)
        implements Result {
    /** An attractor this near a rest state, relative to the window, is that state. */
    private static final double SAME = 1e-9;

    /** The number of the first start of the grid. */
    int gridOffset() {
        return attractors.startCount() - (isLine() ? grid : grid * grid);
    }

    /** Whether the picture's starts lie on a line. */
    boolean isLine() {
        return axes.get(0).equals(axes.get(1));
    }

    /** {@return the share of the starts that has each end} */
    public Attractors.Shares shares() {
        return attractors.shares(counted());
    }

    /** {@return the number of starts of which those are shares} */
    public long starts() {
        return IntStream.range(0, counted())
                .filter(start -> !attractors.isExcluded(start))
                .count();
    }

    private int counted() {
        return gridOffset() > 0 ? gridOffset() : attractors.startCount();
    }

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, subject.caption())), findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<String> names = subject.skeleton().variableNames();
        Attractors.Shares shares = shares();
        String where = Words.list(IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " in " + brief(window.side(i), "[", ", ", "]"))
                .toList());
        List<Part> parts = new ArrayList<>(
                List.of(new Part.Text((list().isEmpty() ? "No attractor was" : Words.count(list().size(), "attractor"))
                        + " found numerically, from " + Words.count(starts(), "start") + " with " + where + ".")));
        parts.addAll(Totals.explain(Total.of(EventsAsRates.of(subject.whole()))));
        if (!list().isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    Table.columns("", "type", "period", "share", names, "largest exponent"),
                    IntStream.range(0, list().size())
                            .mapToObj(k -> Table.row(
                                    name(k),
                                    type(list().get(k)),
                                    list().get(k).period(),
                                    Words.percent(shares.attractors().get(k)),
                                    list().get(k).range().stream()
                                            .map(range -> brief(range, "", " to ", ""))
                                            .toList(),
                                    list().get(k).exponents().stream()
                                            .findFirst()
                                            .map(value -> Numbers.rounded(value, 3))))
                            .toList())));
        }
        IntStream.range(0, list().size())
                .forEach(k -> remark(list().get(k)).ifPresent(text -> parts.add(new Part.Text(name(k) + text))));
        NegativeStates negative = new NegativeStates(subject.whole(), List.of());
        List<Part> apart =
                negative.explain(list().stream().map(Attractor::state).toList());
        boolean lostBelow = shares.escaping() + shares.undecided() > 0
                && window.sides().stream().anyMatch(side -> side.lower() < 0);
        parts.addAll(apart.isEmpty() && lostBelow ? negative.explainStarts() : apart);
        IntStream.range(0, list().size())
                .filter(k -> !list().get(k).liesIn(subject.skeleton().domain()))
                .forEach(k -> parts.add(
                        new Part.Text(name(k) + " is not within the domain: orbits leave it on their way there.")));
        if (shares.escaping() > 0) {
            parts.add(new Part.Text(Words.percent(shares.escaping())
                    + " of the starts escape: their orbits diverge or become undefined."));
        }
        if (shares.undecided() > 0) {
            parts.add(
                    new Part.Text(
                            Words.percent(shares.undecided())
                                    + " of the starts are undecided: their orbits settle too slowly, or on a set that does not attract."));
            if (!rests.equilibria().continua().isEmpty()) {
                parts.add(
                        new Part.Text(
                                "A whole curve of states is at rest. Orbits that end on it count as undecided, since each has an end of its own; 'vole simulate' gives it."));
            }
        }
        return parts;
    }

    /** What thresholds and events add to the row of an attractor. */
    private Optional<String> remark(Attractor attractor) {
        Predicate<State> same = state -> attractor.type() == AttractorType.EQUILIBRIUM
                && Doubles.distance(state.toArray(), attractor.state().toArray(), window.widths()) < SAME;
        if (rests.beyondTrigger().stream().anyMatch(same)) {
            return Optional.of(" lies beyond a trigger, and is reached only by orbits that start or land beyond it.");
        }
        if (rests.pseudoEquilibria().stream().map(PseudoEquilibrium::state).anyMatch(same)) {
            return Optional.of(
                    " is a pseudo-equilibrium: it lies on a threshold, where the rates of the two sides cancel.");
        }
        return attractor
                .multipliers()
                .filter(multipliers -> !multipliers.isEmpty())
                .map(multipliers -> " has the Floquet " + (multipliers.size() == 1 ? "multiplier " : "multipliers ")
                        + Words.list(multipliers) + ".");
    }

    private static String brief(Interval range, String open, String between, String close) {
        return range.width() == 0
                ? Numbers.brief(range.lower())
                : open + Numbers.rounded(range.lower(), 4) + between + Numbers.rounded(range.upper(), 4) + close;
    }

    static String name(int index) {
        return "A" + (index + 1);
    }

    String type(Attractor attractor) {
        return new Outcomes(subject).type(attractor);
    }

    private List<Attractor> list() {
        return attractors.list();
    }

    @Override
    public Json json() {
        Attractors.Shares shares = shares();
        return subject.json()
                .put("window", EquilibriumText.byVariable(subject.skeleton(), window.sides()))
                .put("starts", starts())
                .put(
                        "attractors",
                        IntStream.range(0, list().size())
                                .mapToObj(k -> new Outcomes(subject)
                                        .json(list().get(k))
                                        .put("share", shares.attractors().get(k)))
                                .toList())
                .put("escaping", shares.escaping())
                .put("undecided", shares.undecided())
                .put("totals", Totals.json(Total.of(EventsAsRates.of(subject.whole()))));
    }

    /** {@return the centre of each cell of the picture, and where its orbit ends} */
    @Override
    public Table data() {
        List<Integer> shown = axes.stream().distinct().toList();
        return new Table(
                Table.columns(
                        shown.stream()
                                .map(subject.skeleton().variableNames()::get)
                                .toList(),
                        "attractor"),
                () -> IntStream.range(gridOffset(), attractors.startCount())
                        .filter(start -> !attractors.isExcluded(start))
                        .mapToObj(start -> {
                            int cell = start - gridOffset();
                            List<Double> centre = List.of(
                                    window.side(axes.get(0)).at((cell % grid + 0.5) / grid),
                                    window.side(axes.get(1)).at((Math.floorDiv(cell, grid) + 0.5) / grid));
                            OptionalInt end = attractors.destination(start);
                            return Table.row(
                                    centre.subList(0, shown.size()),
                                    end.isPresent()
                                            ? name(end.getAsInt())
                                            : attractors.escapes(start) ? "escaping" : "undecided");
                        }));
    }

    @Override
    public Figure figure() {
        return BasinFigure.of(this);
    }

    /** {@return the basins alone, to lie under a portrait} */
    public List<Layer> backdrop() {
        return BasinFigure.basins(this);
    }
}
