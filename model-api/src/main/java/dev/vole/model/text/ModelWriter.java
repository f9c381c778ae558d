package dev.vole.model.text;

import dev.vole.model.DelayFlow;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.Parameter;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.plain.EventWriter;
import dev.vole.model.text.syntax.SpaceTerms;
import dev.vole.model.text.syntax.SystemKind;
import dev.vole.model.text.xppaut.OdeWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes systems in the model language. */
public final class ModelWriter {
    /** A repeated subexpression of more nodes than this is given a name. */
    private static final int NAMED_SIZE = 5;
    /** Equations of at most this many nodes are left whole. */
    private static final int READABLE_SIZE = 90;

    private ModelWriter() {}

    /**
     * Equations with their long repeated parts named, since written out in full they can grow exponentially.
     *
     * @param definitions the named parts, each before its first use
     * @param equations the equations in terms of those
     */
    public record Listing(List<Equation> definitions, List<Equation> equations) {
        /** {@return the definitions and then the equations} */
        public List<Equation> all() {
            return Stream.concat(definitions.stream(), equations.stream()).toList();
        }
    }

    /**
     * {@return the equations as they are if they are short enough to read, else with repeated parts named}
     *
     * @param equations the equations, of which only the right sides are shortened
     */
    public static Listing abbreviate(List<Equation> equations) {
        return abbreviate(equations, Set.of());
    }

    /**
     * {@return a model file that defines the system, with each assumption of a map as a comment or a range}
     *
     * @param title the model's name
     * @param system the system, at the values and start that are to be saved
     * @throws InvalidInputException if a map has an equation to solve numerically that no model file can express
     */
    public static String write(String title, DynamicalSystem system) {
        return write(title, system, Optional.empty());
    }

    /**
     * {@return the same for a model that may have events and a declared period}
     *
     * @param title the model's name
     * @param whole the system with any events, at the values and start that are to be saved
     * @param period the period to declare, if any
     * @throws InvalidInputException if a map has an equation to solve numerically that no model file can express
     */
    public static String write(String title, ModelSystem whole, Optional<Expr> period) {
        DynamicalSystem system = whole.skeleton();
        List<Expr> assumptions = system.assumptions();
        List<String> lines = new ArrayList<>(List.of("title " + oneLine(title).replace('#', ' ')));
        assumptions.stream()
                .filter(assumed -> Graph.nodes(List.of(assumed)).size() > 2)
                .forEach(assumed -> lines.add("# derived for " + assumed + " >= 0"));
        lines.add("");
        system.parameters().forEach(parameter -> lines.add(declaration(parameter, assumptions)));
        lines.add("");
        Listing listing = listing(
                system,
                switch (SystemKind.of(system)) {
                    case FLOW ->
                        withFormulas(
                                whole.inSpace()
                                        .map(ReactionDiffusion::equations)
                                        .or(() -> whole.delayed().map(DelayFlow::equations))
                                        .orElseGet(system::equations),
                                whole.events());
                    case MAP -> solvedForNext(system);
                });
        listing.definitions().forEach(definition -> lines.add("let " + definition));
        listing.equations().subList(0, system.dimension()).forEach(equation -> lines.add(equation.toString()));
        events(listing, whole).forEach(event -> lines.add(EventWriter.line(event, system.parameterSymbols())));
        period.ifPresent(length -> lines.add("period " + length));
        whole.inSpace().ifPresent(spatial -> lines.add("space " + spatial.habitat()));
        lines.add("");
        lines.addAll(whole.inSpace().map(ModelWriter::profiles).orElseGet(() -> starts(system)));
        for (Variable variable : system.variables()) {
            whole.delayed()
                    .flatMap(flow -> flow.history(variable.name()))
                    .ifPresent(history -> lines.add("history " + variable.name() + " = " + history));
            variable.lower().ifPresent(edge -> lines.add("domain " + variable.name() + " >= " + edge));
            variable.upper().ifPresent(edge -> lines.add("domain " + variable.name() + " <= " + edge));
        }
        return String.join("\n", lines).replace("\n\n\n", "\n\n").strip() + "\n";
    }

    /**
     * {@return an XPPAUT file that defines the system} That language has no ranges and no domain.
     *
     * @param title the model's name, written as a comment
     * @param system the system, at the values and start that are to be saved
     * @throws InvalidInputException if a step of a map needs Newton's method
     */
    public static String writeOde(String title, DynamicalSystem system) {
        return writeOde(title, (ModelSystem) system);
    }

    /**
     * {@return the same for a model that may have events} Each pulse gets a further variable, which counts it.
     *
     * @param title the model's name, written as a comment
     * @param whole the system with any events, at the values and start that are to be saved
     * @throws InvalidInputException if a step of a map needs Newton's method, an event is too long for XPPAUT, or the
     *     model has diffusion
     */
    public static String writeOde(String title, ModelSystem whole) {
        if (whole.inSpace().isPresent()) {
            throw new InvalidInputException("XPPAUT's language has no diffusion, so it cannot hold a model in space");
        }
        DynamicalSystem system = whole.skeleton();
        List<Equation> equations = withRights(
                system.equations(), whole.delayed().map(DelayFlow::rates).orElseGet(system::rightSides));
        Listing listing = listing(system, equations);
        return OdeWriter.write(title, whole, listing.definitions(), listing.equations());
    }

    /**
     * {@return when an event happens, as a model file says it: {@code every T} or {@code when x > h}}
     *
     * @param event the event
     * @param system the flow that it interrupts
     */
    public static String timing(Event event, DynamicalSystem system) {
        return EventWriter.timing(event, system.parameterSymbols());
    }

    private static List<String> starts(DynamicalSystem system) {
        return system.variables().stream()
                .flatMap(variable -> variable.start().map(start -> "init " + variable.name() + " = " + start).stream())
                .toList();
    }

    /** Each random number gets a name, since it may be used more than once. */
    private static List<String> profiles(ReactionDiffusion spatial) {
        Flow mixed = spatial.skeleton();
        List<Expr> taken = Graph.concat(
                Graph.concat(mixed.stateSymbols(), mixed.parameterSymbols()),
                spatial.habitat().coordinates());
        List<Expr> draws = ReactionDiffusion.draws(spatial.profiles());
        List<Expr> names = Stream.iterate(1, k -> k + 1)
                .map(k -> Expr.symbol("draw" + k))
                .filter(name -> !taken.contains(name))
                .limit(draws.size())
                .toList();
        List<Expr> profiles = Graph.substitute(spatial.profiles(), Graph.pairs(draws, names));
        return Stream.concat(
                        names.stream().map(name -> "let " + name + " = " + SpaceTerms.RANDOM + "()"),
                        IntStream.range(0, profiles.size())
                                .mapToObj(i -> "init " + mixed.variableNames().get(i) + " = " + profiles.get(i)))
                .toList();
    }

    /** The equations and then each formula of the events, so that all are abbreviated together. */
    private static List<Equation> withFormulas(List<Equation> equations, List<Event> events) {
        return Stream.concat(
                        equations.stream(),
                        events.stream()
                                .flatMap(event -> event.formulas().stream())
                                .map(formula -> new Equation(Expr.ZERO, formula)))
                .toList();
    }

    /** The events with the formulas that such a listing has for them. */
    private static List<Event> events(Listing listing, ModelSystem whole) {
        Iterator<Equation> shorter =
                listing.equations().listIterator(whole.skeleton().dimension());
        List<Event> events = new ArrayList<>();
        for (Event event : whole.events()) {
            Map<Expr, Expr> written = new HashMap<>();
            event.formulas()
                    .forEach(formula -> written.put(formula, shorter.next().right()));
            events.add(event.rewritten(
                    formulas -> formulas.stream().map(written::get).toList()));
        }
        return events;
    }

    private static Listing listing(DynamicalSystem system, List<Equation> equations) {
        Listing listing =
                abbreviate(equations, Set.copyOf(Graph.concat(system.stateSymbols(), system.parameterSymbols())));
        if (Graph.isComputed(system.rightSides())) {
            throw new InvalidInputException("each step of this map integrates a flow, which a file cannot express");
        }
        if (!Graph.isExplicit(listing.all().stream().map(Equation::right).toList())) {
            throw new InvalidInputException(
                    "this map solves implicit equations within a step, which this kind of file cannot express");
        }
        return listing;
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\R", " ");
    }

    private static String declaration(Parameter parameter, List<Expr> assumptions) {
        Interval range = parameter
                .range()
                .intersect(
                        assumptions.contains(parameter.symbol())
                                ? Interval.NON_NEGATIVE
                                : assumptions.contains(parameter.symbol().negate())
                                        ? Interval.NON_NEGATIVE.negate()
                                        : Interval.ALL);
        return "param " + parameter.name() + " = " + Numbers.exact(parameter.value())
                + (range.equals(Interval.ALL) ? "" : " in " + range)
                + (parameter.description().isEmpty() ? "" : "   # " + oneLine(parameter.description()));
    }

    /** A map's equations with {@code x[n+1]} alone on each left side, as a model file needs them. */
    private static List<Equation> solvedForNext(DynamicalSystem map) {
        List<Expr> nexts = map.variables().stream().map(Variable::next).toList();
        if (map.equations().stream().map(Equation::left).toList().equals(nexts)) {
            return map.equations();
        }
        boolean solved = Graph.isExplicit(map.rightSides());
        return IntStream.range(0, nexts.size())
                .mapToObj(i -> new Equation(
                        nexts.get(i),
                        solved
                                ? map.rightSides().get(i)
                                : isolated(nexts.get(i), map.equations().get(i))))
                .toList();
    }

    private static Expr isolated(Expr next, Equation equation) {
        Expr left = equation.left();
        return left.is(Operator.DIVIDE)
                        && left.operand(0).is(Operator.SUBTRACT)
                        && left.operand(0).operand(0).equals(next)
                ? left.operand(0).operand(1).plus(left.operand(1).times(equation.right()))
                : next.plus(equation.right().minus(left));
    }

    private static Listing abbreviate(List<Equation> equations, Set<Expr> reserved) {
        List<Expr> rights =
                Vectors.writeOut(equations.stream().map(Equation::right).toList());

        if (Graph.<Double>fold(
                        rights,
                        (node, sizes) ->
                                1 + sizes.stream().mapToDouble(size -> size).sum())
                .stream()
                .allMatch(size -> size <= READABLE_SIZE)) {
            return new Listing(List.of(), withRights(equations, rights));
        }
        Map<Expr, Integer> uses = new HashMap<>();
        Graph.nodes(rights).forEach(node -> node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        Set<Expr> taken = new HashSet<>(Graph.symbols(rights));
        taken.addAll(reserved);
        equations.forEach(
                equation -> taken.add(Expr.symbol(equation.left().toString().replaceAll("'|\\[.*", ""))));
        Iterator<Expr> names = Stream.iterate(1, k -> k + 1)
                .map(k -> Expr.symbol("u" + k))
                .filter(name -> !taken.contains(name))
                .iterator();
        List<Equation> definitions = new ArrayList<>();
        List<Expr> shorter = Graph.<Expr>fold(rights, (node, operands) -> {
            Expr rebuilt = node.withOperands(operands);
            if (uses.getOrDefault(node, 0) < 2 || Graph.nodes(List.of(rebuilt)).size() <= NAMED_SIZE) {
                return rebuilt;
            }
            definitions.add(new Equation(names.next(), rebuilt));
            return definitions.get(definitions.size() - 1).left();
        });
        return new Listing(List.copyOf(definitions), withRights(equations, shorter));
    }

    private static List<Equation> withRights(List<Equation> equations, List<Expr> rights) {
        return IntStream.range(0, equations.size())
                .mapToObj(i -> new Equation(equations.get(i).left(), rights.get(i)))
                .toList();
    }
}
