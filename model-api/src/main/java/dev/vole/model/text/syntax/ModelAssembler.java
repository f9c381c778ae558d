package dev.vole.model.text.syntax;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Habitat;
import dev.vole.model.Model;
import dev.vole.model.ModelSystem;
import dev.vole.model.Parameter;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Checks the statements of a {@link ParsedModel} against each other and makes the model. */
public final class ModelAssembler {
    private static final String START = "start";

    private final ParsedModel parsed;
    private final Diagnostics diagnostics;
    private final Resolver resolver;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<Parameter> parameters = new ArrayList<>();

    private ModelAssembler(ParsedModel parsed, Diagnostics diagnostics) {
        this.parsed = parsed;
        this.diagnostics = diagnostics;
        parsed.equations.forEach(equation -> variables.put(
                equation.variable().text(), Variable.of(equation.variable().text())));
        Set<String> parameterNames = new LinkedHashSet<>();
        parsed.params.forEach(param -> parameterNames.add(param.name().text()));
        this.resolver = new Resolver(variables.keySet(), parameterNames, parsed, diagnostics);
    }

    public static Model assemble(ParsedModel parsed, String defaultTitle, Diagnostics diagnostics) {
        if (parsed.equations.isEmpty()) {
            diagnostics.throwIfAny();
            throw diagnostics.abort(new SourceException(
                    1, 1, 1, "the model has no equation; write x' = ... for a flow or x[n+1] = ... for a map"));
        }
        if (parsed.equations.size() > SizeLimits.VARIABLES) {
            throw diagnostics.abort(parsed.equations
                    .get(SizeLimits.VARIABLES)
                    .variable()
                    .fault("this is beyond the limit of " + SizeLimits.VARIABLES + " variables"));
        }
        if (parsed.params.size() > SizeLimits.PARAMETERS) {
            throw diagnostics.abort(parsed.params
                    .get(SizeLimits.PARAMETERS)
                    .name()
                    .fault("this is beyond the limit of " + SizeLimits.PARAMETERS + " parameters"));
        }
        return new ModelAssembler(parsed, diagnostics).model(parsed.title.isEmpty() ? defaultTitle : parsed.title);
    }

    private Model model(String title) {
        SystemKind kind = parsed.equations.get(0).kind();
        checkNames(kind);
        parsed.lets.forEach(resolver::check);
        parsed.params.forEach(param -> diagnostics.attempt(param.name(), () -> parameters.add(parameter(param))));
        readSettings();
        List<Expr> rights = parsed.equations.stream().map(this::rightSide).toList();
        Map<String, List<Equation>> schemes = new LinkedHashMap<>();
        parsed.schemes.forEach(block -> diagnostics.attempt(() -> readScheme(block, kind, schemes)));
        EventAssembler events = new EventAssembler(parsed, variables.keySet(), resolver, diagnostics);
        Optional<Habitat> habitat = HabitatAssembler.assemble(parsed, resolver, diagnostics);
        DelayAssembler delays = new DelayAssembler(parsed, resolver, diagnostics);
        diagnostics.throwIfAny();
        List<Variable> state = List.copyOf(variables.values());
        List<ModelSystem> built = new ArrayList<>();
        diagnostics.attempt(
                parsed.equations.get(0).variable(),
                () -> built.add(
                        habitat.isPresent()
                                ? ReactionDiffusion.of(state, parameters, rights, habitat.get())
                                : delays.hasLags()
                                        ? delays.system(state, parameters, rights)
                                        : kind.system(state, parameters, rights)));
        diagnostics.throwIfAny();
        DynamicalSystem system = built.get(0).skeleton();
        checkSettings(system);
        SystemKind.asFlow(system).ifPresent(flow -> {
            for (ParsedModel.SchemeBlock block : parsed.schemes) {
                diagnostics.attempt(
                        block.keyword(),
                        () -> DiscreteMap.discretizing(flow, requireNonNull(schemes.get(block.name())), 1));
            }
        });
        diagnostics.throwIfAny();
        Model model = new Model(title, built.get(0), schemes, parsed.warnings, Optional.empty());
        return SystemKind.asFlow(system)
                .map(flow -> events.addedTo(model, flow))
                .orElse(model);
    }

    private void checkNames(SystemKind kind) {
        Map<String, Token> seen = new HashMap<>();
        List<Token> paramNames =
                parsed.params.stream().map(ParsedModel.Param::name).toList();
        parsed.names().sorted(Comparator.comparingInt(Token::line)).forEach(name -> {
            Token first = seen.putIfAbsent(name.text(), name);
            if (first != null) {
                diagnostics.add(name.fault(
                        name.quoted() + " is already defined on line " + first.line() + "; rename or remove one"));
            } else if (name.isKeyword("if")) {
                diagnostics.add(name.fault(name.quoted() + " is a word of the language; choose another name"));
            } else if (name.is("pi")
                    || name.is("t")
                    || (name.is("dt") && !(kind == SystemKind.MAP && paramNames.contains(name)))) {
                diagnostics.add(name.fault(name.quoted()
                        + " is taken (pi is the constant, t is time, dt is a scheme's step); choose another name"));
            }
        });
    }

    private Expr rightSide(ParsedModel.StateEquation equation) {
        ParsedModel.StateEquation first = parsed.equations.get(0);
        if (equation.kind() != first.kind()) {
            diagnostics.add(equation.variable()
                    .fault("a model is a flow or a map, not both: line "
                            + first.variable().line() + " makes this one a "
                            + switch (first.kind()) {
                                case FLOW -> "flow; put a discretisation between 'scheme NAME' and 'end'";
                                case MAP -> "map";
                            }));
        }
        return resolver.resolve(
                equation.right(),
                switch (equation.kind()) {
                    case FLOW -> Resolver.Place.FLOW;
                    case MAP -> Resolver.Place.MAP;
                });
    }

    private Parameter parameter(ParsedModel.Param param) {
        Interval range = new Interval(
                param.range().lower().map(this::number).orElse(Double.NEGATIVE_INFINITY),
                param.range().upper().map(this::number).orElse(Double.POSITIVE_INFINITY));
        return new Parameter(param.name().text(), number(param.value()), range, param.description());
    }

    private double number(SyntaxTree formula) {
        return resolver.resolve(formula, Resolver.Place.NUMBER).evaluate(Map.of());
    }

    private void readSettings() {
        for (ParsedModel.Init init : parsed.inits) {
            set(init.variable(), START, init.value(), Variable::start, Variable::startingAt);
        }
        for (ParsedModel.Domain domain : parsed.domains) {
            domain.bounds()
                    .lower()
                    .ifPresent(edge -> set(domain.variable(), "lower bound", edge, Variable::lower, Variable::atLeast));
            domain.bounds()
                    .upper()
                    .ifPresent(edge -> set(domain.variable(), "upper bound", edge, Variable::upper, Variable::atMost));
        }
    }

    private void set(
            Token name,
            String what,
            SyntaxTree value,
            Function<Variable, Optional<Expr>> current,
            BiFunction<Variable, Expr, Variable> change) {
        Variable variable = variables.get(name.text());
        if (variable == null) {
            if (parsed.mentioned.contains(name.text())) {
                return;
            }
            diagnostics.add(name.fault(name.quoted() + " has no equation; "
                    + Spelling.closest(name.text(), variables.keySet())
                            .map(close -> "did you mean '" + close + "'?")
                            .orElse("add one, or remove it here")));
        } else if (current.apply(variable).isPresent()) {
            diagnostics.add(name.fault(name.quoted() + " already has a " + what + "; remove one"));
        } else {
            Resolver.Place place = what.equals(START) ? Resolver.Place.START : Resolver.Place.SETTING;
            variables.put(name.text(), change.apply(variable, resolver.resolve(value, place)));
        }
    }

    private void checkSettings(DynamicalSystem system) {
        for (ParsedModel.Domain domain : parsed.domains) {
            if (system.domain()
                    .get(system.variableIndex(domain.variable().text()))
                    .isEmpty()) {
                diagnostics.add(domain.variable()
                        .fault("the domain of " + domain.variable().quoted() + " is empty; put the lower edge first"));
            }
        }
        for (ParsedModel.Init init : parsed.inits) {
            if (!Double.isFinite(system.start().get(init.variable().text()))) {
                diagnostics.add(
                        init.variable().fault("the start of " + init.variable().quoted() + " is not a finite number"));
            }
        }
    }

    private void readScheme(ParsedModel.SchemeBlock block, SystemKind kind, Map<String, List<Equation>> schemes) {
        List<Equation> equations = block.equations().stream()
                .map(sides -> new Equation(
                        resolver.resolve(sides.left(), Resolver.Place.SCHEME),
                        resolver.resolve(sides.right(), Resolver.Place.SCHEME)))
                .toList();
        if (kind == SystemKind.MAP) {
            throw block.keyword().fault("a scheme discretises a flow, and this model is already a map");
        }
        if (schemes.put(block.name(), equations) != null) {
            throw block.keyword().fault("there is already a scheme '" + block.name() + "'; rename one");
        }
    }
}
