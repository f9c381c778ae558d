package dev.vole.model.text.syntax;

import static java.util.Objects.requireNonNull;

import dev.vole.model.Lag;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns formulas into expressions by looking up their names, in whatever order the file defines them. */
public final class Resolver {
    /** Where a formula stands, which decides what it may mention. */
    public enum Place {
        NUMBER,
        SETTING,
        START,
        SCHEDULE,
        FLOW,
        MAP,
        SCHEME
    }

    private record Use(String name, List<Expr> arguments, Place place) {}

    private final Set<String> variables;
    private final Set<String> parameters;
    private final Map<String, ParsedModel.Let> lets = new LinkedHashMap<>();
    private final Diagnostics diagnostics;
    private final Map<Use, Expr> expanded = new HashMap<>();
    private final List<String> expanding = new ArrayList<>();

    private final Set<String> mentioned;
    private final SpaceTerms space;
    private final Map<Lag, Token> lags = new LinkedHashMap<>();
    private int depth;
    private int operations;

    public Resolver(Set<String> variables, Set<String> parameters, ParsedModel parsed, Diagnostics diagnostics) {
        this.variables = variables;
        this.parameters = parameters;
        this.diagnostics = diagnostics;
        this.mentioned = parsed.mentioned;
        this.space = new SpaceTerms(variables, parameters, parsed);
        parsed.lets.forEach(let -> lets.putIfAbsent(let.name().text(), let));
    }

    /** The expression for a formula. A part with a fault is noted and stands as 1, so that reading goes on. */
    public Expr resolve(SyntaxTree formula, Place place) {
        return resolve(formula, place, Map.of());
    }

    /** Reports the faults of a definition even if nothing uses it. */
    void check(ParsedModel.Let let) {
        if (let.arguments().stream().map(Token::text).distinct().count()
                < let.arguments().size()) {
            diagnostics.add(
                    let.name().fault("two arguments of " + let.name().quoted() + " have the same name; rename one"));
        }
        diagnostics.attempt(() -> expand(
                let.name(), let, Graph.auxiliaries("argument", let.arguments().size()), Place.SCHEME));
    }

    private Expr resolve(SyntaxTree formula, Place place, Map<String, Expr> arguments) {
        if (++depth > SizeLimits.DEPTH) {
            throw diagnostics.abort(formula.token()
                    .fault("the definitions are nested beyond the limit of " + SizeLimits.DEPTH + " levels"));
        }
        if (++operations > SizeLimits.OPERATIONS) {
            throw diagnostics.abort(formula.token()
                    .fault("with its functions written out, the model grows beyond the limit of "
                            + SizeLimits.OPERATIONS + " operations"));
        }
        Expr result =
                formula.toExpr(leaf -> leaf(leaf, place, arguments), operand -> resolve(operand, place, arguments));
        depth--;
        return result;
    }

    private Expr leaf(SyntaxTree formula, Place place, Map<String, Expr> arguments) {
        try {
            if (formula instanceof SyntaxTree.Call call) {
                List<Expr> values = new ArrayList<>();
                for (SyntaxTree argument : call.arguments()) {
                    values.add(resolve(argument, place, arguments));
                }
                return call(call.token(), values, place);
            }
            if (formula instanceof SyntaxTree.Lagged lagged) {
                return lagged(lagged, place, arguments);
            }
            return formula instanceof SyntaxTree.Reference reference
                    ? reference(reference, place, arguments)
                    : Expr.constant(((SyntaxTree.Literal) formula).value());
        } catch (SourceException fault) {
            diagnostics.add(fault);
            return Expr.ONE;
        }
    }

    private Expr reference(SyntaxTree.Reference reference, Place place, Map<String, Expr> arguments) {
        Token token = reference.token();
        String name = token.text();
        Expr argument = arguments.get(name);
        if (argument == null && variables.contains(name)) {
            return variable(reference, place);
        }
        Expr value = argument != null ? argument : named(token, place, arguments.keySet());
        if (reference.index() != SyntaxTree.Index.NONE) {
            throw token.fault("'" + name + "' is not a variable, so it takes no [n] or [n+1]");
        }
        return value;
    }

    /** A definition is checked with unknown arguments, so its delays are judged only where it is used. */
    private Expr lagged(SyntaxTree.Lagged lagged, Place place, Map<String, Expr> arguments) {
        Token token = lagged.token();
        requireDynamic(token, place);
        if (!variables.contains(token.text()) || arguments.containsKey(token.text())) {
            throw token.fault(token.quoted() + " is not a variable, and only a variable can lag");
        }
        Lag lag = new Lag(Expr.symbol(token.text()), resolve(lagged.delay(), place, arguments));
        if (place != Place.SCHEME) {
            lags.putIfAbsent(lag, token);
        }
        return lag.symbol();
    }

    /** The lags of the formulas resolved so far, each with the place of its first use. */
    Map<Lag, Token> lags() {
        return lags;
    }

    private static Expr variable(SyntaxTree.Reference reference, Place place) {
        Token token = reference.token();
        requireDynamic(token, place);
        if (place == Place.FLOW && reference.index() == SyntaxTree.Index.NEXT) {
            throw token.fault("a flow has no next state; [n+1] belongs in a map or a scheme block");
        }
        return reference.index() == SyntaxTree.Index.NEXT
                ? Variable.of(token.text()).next()
                : Expr.symbol(token.text());
    }

    private Expr named(Token token, Place place, Set<String> arguments) {
        String name = token.text();
        ParsedModel.Let let = lets.get(name);
        if (let != null) {
            return expand(token, let, List.of(), place);
        }
        if (name.equals("pi")) {
            return Expr.constant(Math.PI);
        }
        Optional<Expr> coordinate = space.coordinate(token, place);
        if (coordinate.isPresent()) {
            return coordinate.get();
        }
        if (parameters.contains(name)) {
            if (place == Place.NUMBER) {
                throw token.fault(
                        "a parameter's value must be a number; for one that follows from " + name + ", use 'let'");
            }
        } else if (name.equals("t")) {
            requireDynamic(token, place);
        } else if (!name.equals("dt")) {
            if (mentioned.contains(name)) {
                return Expr.ONE;
            }
            space.refuseDerivative(token);
            throw unknown(token, arguments);
        } else if (place != Place.SCHEME) {
            throw token.fault(
                    "'dt' is the step of a scheme; use it in a scheme block, or in a map after 'param dt = 0.1'");
        }
        return Expr.symbol(name);
    }

    private static void requireDynamic(Token token, Place place) {
        if (place == Place.NUMBER || place == Place.SETTING || place == Place.START) {
            throw token.fault(token.quoted() + " changes with time, so it cannot set a parameter, a start or a domain");
        }
        if (place == Place.SCHEDULE) {
            throw token.fault(token.quoted() + " changes with time, so it cannot set a period or the times of a pulse;"
                    + " for an event that depends on it use 'when'");
        }
    }

    private SourceException unknown(Token token, Set<String> arguments) {
        String name = token.text();
        if (Builtins.named(name).isPresent()) {
            return token.fault("'" + name + "' is a function; write " + name + "(...)");
        }
        List<String> known = Stream.of(arguments, variables, parameters, lets.keySet())
                .flatMap(Set::stream)
                .toList();
        String hint = Spelling.asProduct(name, known)
                .or(() -> Spelling.closest(name, known))
                .map(close -> "did you mean '" + close + "'?")
                .orElse((name.equals("e") ? "write exp(x) for e^x, or " : "") + "declare it with 'param " + name
                        + " = ...', or if it is a variable add its missing equation");
        return token.fault("unknown name '" + name + "'; " + hint);
    }

    private Expr call(Token token, List<Expr> arguments, Place place) {
        String name = token.text();
        ParsedModel.Let let = lets.get(name);
        if (let != null && !let.arguments().isEmpty()) {
            return expand(token, let, arguments, place);
        }
        Optional<Builtins.Builtin> builtin = Builtins.named(name);
        if (builtin.isPresent()) {
            requireArity(token, builtin.get().arity(), arguments);
            return builtin.get().body().apply(arguments);
        }
        if (let != null || variables.contains(name) || parameters.contains(name)) {
            throw token.fault("'" + name + "' is not a function; for a product write " + name + "*(...)");
        }
        if (mentioned.contains(name)) {
            return Expr.ONE;
        }
        return space.call(token, arguments, place).orElseThrow(() -> unknownFunction(token));
    }

    private SourceException unknownFunction(Token token) {
        String name = token.text();
        List<String> known =
                Stream.concat(lets.keySet().stream(), Builtins.names().stream()).toList();
        List<String> values =
                Stream.concat(variables.stream(), parameters.stream()).toList();
        return token.fault("unknown function '" + name + "'; "
                + Spelling.asProduct(name, values)
                        .map(product -> product + "*(...)")
                        .or(() -> Spelling.closest(name, known))
                        .map(close -> "did you mean '" + close + "'?")
                        .orElse("define it with 'let " + name + "(u) = ...'"));
    }

    private Expr expand(Token use, ParsedModel.Let let, List<Expr> values, Place place) {
        String name = let.name().text();
        requireArity(use, let.arguments().size(), values);
        if (expanding.contains(name)) {
            List<String> circle = new ArrayList<>(expanding.subList(expanding.indexOf(name), expanding.size()));
            Collections.rotate(
                    circle,
                    -circle.indexOf(lets.keySet().stream()
                            .filter(circle::contains)
                            .findFirst()
                            .orElseThrow()));
            throw requireNonNull(lets.get(circle.get(0)))
                    .name()
                    .fault("circular definition: " + String.join(" -> ", circle) + " -> " + circle.get(0));
        }
        Use key = new Use(name, values, place);
        Expr body = expanded.get(key);
        if (body == null) {
            Map<String, Expr> arguments = new LinkedHashMap<>();
            for (int i = 0; i < values.size(); i++) {
                arguments.put(let.arguments().get(i).text(), values.get(i));
            }
            expanding.add(name);
            body = resolve(let.body(), place, arguments);
            expanding.remove(name);
            expanded.put(key, body);
        }
        return body;
    }

    static void requireArity(Token function, int arity, List<Expr> arguments) {
        if (arguments.size() != arity) {
            throw function.fault(function.quoted() + " takes " + arity + (arity == 1 ? " argument" : " arguments")
                    + ", not " + arguments.size());
        }
    }
}
