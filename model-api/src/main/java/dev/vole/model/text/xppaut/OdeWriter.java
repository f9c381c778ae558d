package dev.vole.model.text.xppaut;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Greek;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.SystemKind;
import dev.vole.model.text.syntax.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
    public static String write(
            String title, DynamicalSystem system, List<Equation> definitions, List<Equation> equations) {
        return new OdeWriter().text(title, system, definitions, equations);
    }

    private String text(String title, DynamicalSystem system, List<Equation> definitions, List<Equation> equations) {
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
        definitions.forEach(part -> lines.add(rename(part.left()) + "=" + formula(part.right())));
        for (int i = 0; i < system.dimension(); i++) {
            lines.add(rename(system.stateSymbols().get(i))
                    + definedAs
                    + formula(equations.get(i).right()));
        }
        system.stateSymbols()
                .forEach(x -> lines.add(
                        "init " + rename(x) + "=" + Numbers.exact(system.start().get(x.name()))));
        lines.add(
                switch (kind) {
                    case FLOW -> "@ meth=qualrk,tol=1e-9,total=100,bound=1e30";
                    case MAP -> "@ meth=discrete,total=200,bound=1e30";
                });
        return String.join("\n", lines) + "\ndone\n";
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
                                case SELECT ->
                                    Expr.symbol("(if((" + parts.get(0) + ")>=0)then(" + parts.get(1) + ")else("
                                            + parts.get(2) + "))");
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
