package dev.vole.model.text;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Model;
import dev.vole.model.Parameter;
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
import java.util.stream.IntStream;

/** Checks the statements of a {@link Draft} against each other and makes the model. */
final class ModelAssembler {
    private final Draft draft;
    private final Faults faults;
    private final Resolver resolver;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<Parameter> parameters = new ArrayList<>();

    private ModelAssembler(Draft draft, Faults faults) {
        this.draft = draft;
        this.faults = faults;
        draft.laws.forEach(law ->
                variables.put(law.variable().text(), Variable.of(law.variable().text())));
        Set<String> parameterNames = new LinkedHashSet<>();
        draft.params.forEach(param -> parameterNames.add(param.name().text()));
        this.resolver = new Resolver(variables.keySet(), parameterNames, draft, faults);
    }

    static Model assemble(Draft draft, String defaultTitle, Faults faults) {
        if (draft.laws.isEmpty()) {
            faults.throwIfAny();
            throw faults.abort(new Fault(
                    1, 1, 1, "the model has no equation; write x' = ... for a flow or x[n+1] = ... for a map"));
        }
        if (draft.laws.size() > Limits.VARIABLES) {
            throw faults.abort(draft.laws
                    .get(Limits.VARIABLES)
                    .variable()
                    .fault("this is beyond the limit of " + Limits.VARIABLES + " variables"));
        }
        if (draft.params.size() > Limits.PARAMETERS) {
            throw faults.abort(draft.params
                    .get(Limits.PARAMETERS)
                    .name()
                    .fault("this is beyond the limit of " + Limits.PARAMETERS + " parameters"));
        }
        return new ModelAssembler(draft, faults).model(draft.title.isEmpty() ? defaultTitle : draft.title);
    }

    private Model model(String title) {
        boolean discrete = draft.laws.get(0).discrete();
        checkNames(discrete);
        draft.lets.forEach(resolver::check);
        draft.params.forEach(param -> faults.attempt(param.name(), () -> parameters.add(parameter(param))));
        readSettings();
        List<Expr> rights = draft.laws.stream().map(this::rightSide).toList();
        Map<String, List<Equation>> schemes = new LinkedHashMap<>();
        draft.schemes.forEach(block -> faults.attempt(() -> readScheme(block, discrete, schemes)));
        faults.throwIfAny();

        List<DynamicalSystem> built = new ArrayList<>();
        faults.attempt(draft.laws.get(0).variable(), () -> built.add(system(discrete, rights)));
        faults.throwIfAny();
        DynamicalSystem system = built.get(0);
        checkSettings(system);
        if (system instanceof Flow flow) {
            for (Draft.SchemeBlock block : draft.schemes) {
                faults.attempt(
                        block.keyword(),
                        () -> DiscreteMap.discretizing(flow, requireNonNull(schemes.get(block.name())), 1));
            }
        }
        faults.throwIfAny();
        return new Model(title, system, schemes, draft.warnings);
    }

    private DynamicalSystem system(boolean discrete, List<Expr> rights) {
        List<Variable> list = List.copyOf(variables.values());
        if (!discrete) {
            return Flow.of(list, parameters, rights);
        }
        return DiscreteMap.of(
                list,
                parameters,
                IntStream.range(0, list.size())
                        .mapToObj(i -> new Equation(list.get(i).next(), rights.get(i)))
                        .toList());
    }

    private void checkNames(boolean discrete) {
        Map<String, Token> seen = new HashMap<>();
        List<Token> paramNames = draft.params.stream().map(Draft.Param::name).toList();
        draft.names().sorted(Comparator.comparingInt(Token::line)).forEach(name -> {
            Token first = seen.putIfAbsent(name.text(), name);
            if (first != null) {
                faults.add(name.fault(
                        name.quoted() + " is already defined on line " + first.line() + "; rename or remove one"));
            } else if (name.isKeyword("if")) {
                faults.add(name.fault(name.quoted() + " is a word of the language; choose another name"));
            } else if (name.is("pi") || name.is("t") || (name.is("dt") && !(discrete && paramNames.contains(name)))) {
                faults.add(name.fault(name.quoted()
                        + " is taken (pi is the constant, t is time, dt is a scheme's step); choose another name"));
            }
        });
    }

    private Expr rightSide(Draft.Law law) {
        Draft.Law first = draft.laws.get(0);
        if (law.discrete() != first.discrete()) {
            faults.add(law.variable()
                    .fault("a model is a flow or a map, not both: line "
                            + first.variable().line() + " makes this one a "
                            + (first.discrete()
                                    ? "map"
                                    : "flow; put a discretisation between 'scheme NAME' and 'end'")));
        }
        return resolver.resolve(law.right(), law.discrete() ? Resolver.Place.MAP : Resolver.Place.FLOW);
    }

    private Parameter parameter(Draft.Param param) {
        Interval range = new Interval(
                param.range().lower().map(this::number).orElse(Double.NEGATIVE_INFINITY),
                param.range().upper().map(this::number).orElse(Double.POSITIVE_INFINITY));
        return new Parameter(param.name().text(), number(param.value()), range, param.description());
    }

    private double number(Syntax formula) {
        return resolver.resolve(formula, Resolver.Place.NUMBER).evaluate(Map.of());
    }

    private void readSettings() {
        for (Draft.Init init : draft.inits) {
            set(init.variable(), "start", init.value(), Variable::start, Variable::startingAt);
        }
        for (Draft.Domain domain : draft.domains) {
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
            Syntax value,
            Function<Variable, Optional<Expr>> current,
            BiFunction<Variable, Expr, Variable> change) {
        Variable variable = variables.get(name.text());
        if (variable == null) {
            if (draft.mentioned.contains(name.text())) {
                return;
            }
            faults.add(name.fault(name.quoted() + " has no equation; "
                    + Spelling.closest(name.text(), variables.keySet())
                            .map(close -> "did you mean '" + close + "'?")
                            .orElse("add one, or remove it here")));
        } else if (current.apply(variable).isPresent()) {
            faults.add(name.fault(name.quoted() + " already has a " + what + "; remove one"));
        } else {
            variables.put(name.text(), change.apply(variable, resolver.resolve(value, Resolver.Place.SETTING)));
        }
    }

    private void checkSettings(DynamicalSystem system) {
        for (Draft.Domain domain : draft.domains) {
            if (system.domain()
                    .get(system.variableIndex(domain.variable().text()))
                    .isEmpty()) {
                faults.add(domain.variable()
                        .fault("the domain of " + domain.variable().quoted() + " is empty; put the lower edge first"));
            }
        }
        for (Draft.Init init : draft.inits) {
            if (!Double.isFinite(system.start().get(init.variable().text()))) {
                faults.add(
                        init.variable().fault("the start of " + init.variable().quoted() + " is not a finite number"));
            }
        }
    }

    private void readScheme(Draft.SchemeBlock block, boolean discrete, Map<String, List<Equation>> schemes) {
        List<Equation> equations = block.equations().stream()
                .map(sides -> new Equation(
                        resolver.resolve(sides.left(), Resolver.Place.SCHEME),
                        resolver.resolve(sides.right(), Resolver.Place.SCHEME)))
                .toList();
        if (discrete) {
            throw block.keyword().fault("a scheme discretises a flow, and this model is already a map");
        }
        if (schemes.put(block.name(), equations) != null) {
            throw block.keyword().fault("there is already a scheme '" + block.name() + "'; rename one");
        }
    }
}
