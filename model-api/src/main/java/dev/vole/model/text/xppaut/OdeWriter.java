package dev.vole.model.text.xppaut;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DelayFlow;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Lag;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Greek;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.SystemKind;
import dev.vole.model.text.syntax.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a system as an XPPAUT file, under names that XPPAUT can tell apart. */
public final class OdeWriter {
    private static final int NAME_LENGTH = 9;

    /** XPPAUT cuts lines at about a thousand characters, so a longer part of a formula gets a line of its own. */
    private static final int PART_LENGTH = 250;

    /** XPPAUT misses an event that falls on the very end of a step, as a round time does. So pulses come this much early. */
    private static final Expr EARLY = Expr.constant(1e-8);

    private static final String RESERVED =
            "t pi if then else not of sum shift ishift delay del_shft ran normal poisson flr"
                    + " ceil erf erfc lgamma besselj bessely besseli hom_bcs int set start end nxxqq mouse_x mouse_y mouse_vx mouse_vy";

    private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
    private final Map<Expr, Expr> names = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private OdeWriter() {
        taken.addAll(Builtins.names());
        IntStream.rangeClosed(1, 20).forEach(k -> taken.add("arg" + k));
    }

    /** After the definitions there is one equation for each variable, with its rate or its next value on the right. */
    public static String write(String title, ModelSystem whole, List<Equation> definitions, List<Equation> equations) {
        return new OdeWriter().text(title, whole, definitions, equations);
    }

    private String text(String title, ModelSystem whole, List<Equation> definitions, List<Equation> equations) {
        DynamicalSystem system = whole.skeleton();
        SystemKind kind = SystemKind.of(system);
        String definedAs =
                switch (kind) {
                    case FLOW -> "'=";
                    case MAP -> "(t+1)=";
                };
        lines.add("# " + TextFile.printable(title).replaceAll("[^ -~]|\\\\", "?"));
        Graph.concat(system.stateSymbols(), system.parameterSymbols()).forEach(this::rename);
        if (system.parameterSymbols().contains(DiscreteMap.STEP)) {
            // XPPAUT counts a map's steps.
            names.put(DynamicalSystem.TIME, DynamicalSystem.TIME.times(rename(DiscreteMap.STEP)));
        }
        system.parameters()
                .forEach(parameter ->
                        lines.add("par " + rename(parameter.symbol()) + "=" + Numbers.exact(parameter.value())));
        whole.delayed()
                .ifPresent(flow -> flow.lags()
                        .forEach(lag -> names.put(
                                lag.symbol(),
                                Expr.symbol("delay(" + rename(lag.variable()) + "," + formula(lag.delay()) + ")"))));
        definitions.forEach(part -> lines.add(rename(part.left()) + "=" + formula(part.right())));
        for (int i = 0; i < system.dimension(); i++) {
            lines.add(rename(system.stateSymbols().get(i))
                    + definedAs
                    + formula(equations.get(i).right()));
        }
        whole.events().forEach(event -> global(event, system));
        whole.delayed().ifPresent(this::histories);
        system.stateSymbols()
                .forEach(x -> lines.add(
                        "init " + rename(x) + "=" + Numbers.exact(system.start().get(x.name()))));
        lines.add(
                switch (kind) {
                    case FLOW ->
                        whole.delayed()
                                        .map(flow -> "@ meth=rungekutta,dt=0.001,nout=50,delay="
                                                + Numbers.exact(1 + 2 * Doubles.largest(flow.delays())))
                                        .orElse("@ meth=qualrk,tol=1e-9")
                                + ",total=100,bound=1e30";
                    case MAP -> "@ meth=discrete,total=200,bound=1e30";
                });
        whole.delayed().ifPresent(flow -> lines.add("# With delays the error of XPPAUT is of the order of dt."));
        if (!whole.events().isEmpty()) {
            lines.add("# XPPAUT places an event by linear interpolation, with an error of the order of dt^2.");
            lines.add("@ dt=0.002,maxstor=60000");
        }
        return String.join("\n", lines) + "\ndone\n";
    }

    /** In XPPAUT a history is 0 unless it is given, and the starts must follow it. */
    private void histories(DelayFlow flow) {
        flow.lags().stream()
                .map(Lag::variable)
                .distinct()
                .forEach(variable -> lines.add(rename(variable) + "(0)="
                        + inOnePiece(flow.history(variable.name())
                                .orElse(Expr.constant(flow.skeleton().start().get(variable.name()))))));
    }

    private void global(Event event, DynamicalSystem system) {
        List<String> assignments = inTurn(event.assignments());
        Expr guard = event.timing().get(0);
        if (event instanceof Event.Pulse pulse) {
            Expr count = spare("pulses", "counts the pulses every " + inOnePiece(pulse.period()));
            double past = -pulse.first().over(pulse.period()).evaluate(system.valuesByName());
            lines.add("init " + rename(count) + "=" + Numbers.exact(past > 0 ? Math.ceil(past) : 0));
            Expr due = pulse.first().plus(count.times(pulse.period()));
            guard = DynamicalSystem.TIME.minus(Expr.of(Operator.MAX, due.minus(EARLY), EARLY));
            assignments.add(assignment(count, count.plus(Expr.ONE)));
        }
        lines.add("global 1 {" + inOnePiece(guard) + "} {" + String.join(";", assignments) + "}");
    }

    /** Assignments that have the same effect when they act in turn. Where they read each other, one is saved first. */
    private List<String> inTurn(Map<Expr, Expr> together) {
        List<String> written = new ArrayList<>();
        Map<Expr, Expr> left = new LinkedHashMap<>(together);
        while (!left.isEmpty()) {
            Expr next = left.keySet().stream()
                    .min(Comparator.comparing(variable -> isReadByAnother(variable, left)))
                    .orElseThrow();
            boolean needed = isReadByAnother(next, left);
            Expr value = requireNonNull(left.remove(next));
            if (needed) {
                Expr saved = spare("before", "keeps " + rename(next) + " from before an event");
                written.add(assignment(saved, next));
                left.replaceAll((variable, formula) -> formula.substitute(Map.of(next, saved)));
            }
            written.add(assignment(next, value));
        }
        return written;
    }

    private static boolean isReadByAnother(Expr variable, Map<Expr, Expr> assignments) {
        return assignments.entrySet().stream()
                .anyMatch(other ->
                        !other.getKey().equals(variable) && other.getValue().dependsOn(List.of(variable)));
    }

    /** Declares a variable that only events change. */
    private Expr spare(String wanted, String purpose) {
        String name = free(wanted);
        lines.add("# " + name + " " + purpose);
        lines.add(name + "'=0");
        Expr symbol = Expr.symbol(name + "#spare");
        names.put(symbol, Expr.symbol(name));
        return symbol;
    }

    private String assignment(Expr variable, Expr value) {
        return rename(variable) + "=" + inOnePiece(value);
    }

    /** A formula in one piece. A part with a line of its own would keep the value that it had at the end of the step. */
    private String inOnePiece(Expr expr) {
        int before = lines.size();
        String text = formula(expr).replace(" ", "");
        if (lines.size() > before) {
            throw new InvalidInputException(
                    "a formula of an event or a history is longer than XPPAUT allows; shorten it");
        }
        return text;
    }

    private Expr rename(Expr symbol) {
        return names.computeIfAbsent(symbol, unused -> {
            String name = free(symbol.name());
            if (!name.equals(symbol.name())) {
                lines.add("# " + name + " stands for " + symbol.name());
            }
            return Expr.symbol(name);
        });
    }

    private String free(String wanted) {
        String plain = wanted.chars()
                .mapToObj(c -> Greek.name(Character.toString(c)).orElse(Character.toString(c)))
                .collect(Collectors.joining())
                .replaceAll("\\W", "u")
                .replaceFirst("^_", "u");
        for (int k = 1; ; k++) {
            String suffix = k == 1 ? "" : "_" + k;
            String name = plain.substring(0, Math.min(plain.length(), NAME_LENGTH - suffix.length())) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    /** What XPPAUT spells differently becomes a symbol that is named by its own text. */
    private String formula(Expr expr) {
        return Graph.<Expr>fold(List.of(expr), (node, parts) -> {
                    Expr written =
                            switch (node.operator()) {
                                case SYMBOL -> names.getOrDefault(node, node);
                                case FLOOR -> Expr.symbol("flr(" + parts.get(0) + ")");
                                case EXPM1 -> Expr.symbol("(exp(" + parts.get(0) + ") - 1)");
                                // In an event XPPAUT would take the sign of >= for an assignment.
                                case SELECT ->
                                    Expr.symbol("(if((" + parts.get(0) + ")<0)then(" + parts.get(2) + ")else("
                                            + parts.get(1) + "))");
                                default -> node.withOperands(parts);
                            };
                    if (written.toString().length() <= PART_LENGTH) {
                        return written;
                    }
                    String name = free("part");
                    lines.add(name + "=" + written);
                    return Expr.symbol(name);
                })
                .get(0)
                .toString();
    }
}
