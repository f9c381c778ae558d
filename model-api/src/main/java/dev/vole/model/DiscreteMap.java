package dev.vole.model;

import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A rule that takes each state to the next. */
public final class DiscreteMap extends DynamicalSystem {
    /** The step of a discretisation, {@code dt}: an ordinary parameter of its map. */
    public static final Expr STEP = Expr.symbol("dt");

    private final List<Equation> equations;
    private final StepRule rule;
    private final @Nullable Flow source;

    private DiscreteMap(
            List<Variable> variables,
            List<Parameter> parameters,
            List<Equation> equations,
            StepRule rule,
            @Nullable Flow source) {
        super(variables, parameters);
        this.equations = List.copyOf(equations);
        this.rule = rule;
        this.source = source;
        if (!rule.assumptions().isEmpty()) {
            requireAssumptions();
        }
    }

    private void requireAssumptions() {
        Signs signs = new Signs(parameterPoints(), Set.of());
        for (Expr assumed : rule.assumptions()) {
            if (!signs.isNonNegative(assumed)) {
                throw new InvalidInputException("this map was derived for " + assumed
                        + " >= 0, which these values break; discretise the flow at the new values");
            }
        }
    }

    /**
     * {@return the map defined by one equation for each variable} Each {@link Variable#next()} may stand anywhere in
     * them. They are solved symbolically where they are linear in it, in whatever order works, and otherwise by
     * Newton's method from the current state.
     *
     * @param variables the state variables, of which there is at least one
     * @param parameters the parameters, among which {@link #STEP} sets the time that a step takes
     * @param equations as many as there are variables, in any order
     * @throws InvalidInputException if there is not one equation for each variable, a name is declared twice or is
     *     {@code t}, a formula has an undeclared symbol, or the next state is not determined
     */
    public static DiscreteMap of(List<Variable> variables, List<Parameter> parameters, List<Equation> equations) {
        Declarations.check(
                variables,
                parameters,
                equations.stream()
                        .map(equation -> equation.left().minus(equation.right()))
                        .toList(),
                variables.stream().map(Variable::next).toList());
        Expr step = parameters.stream().anyMatch(parameter -> parameter.symbol().equals(STEP)) ? STEP : Expr.ONE;
        return new DiscreteMap(variables, parameters, equations, StepSolver.solve(variables, equations, step), null);
    }

    /**
     * {@return the map that equations in {@link #STEP} make of a flow, with its variables and parameters}
     *
     * @param flow the flow, which becomes the map's {@link #source()}
     * @param equations one for each variable, as for {@link #of}
     * @param step the value of {@code dt}
     * @throws InvalidInputException if the step is not positive and finite, or the equations have an undeclared symbol
     *     or do not determine the next state
     */
    public static DiscreteMap discretizing(Flow flow, List<Equation> equations, double step) {
        List<Parameter> parameters = new ArrayList<>(flow.parameters());
        parameters.add(new Parameter(STEP.name(), step, Interval.NON_NEGATIVE, "step"));
        return new DiscreteMap(
                flow.variables(), parameters, equations, of(flow.variables(), parameters, equations).rule, flow);
    }

    /**
     * {@return the same map, refusing parameter values at which any of the expressions can be negative}
     *
     * @param nonNegative expressions in the parameters, which replace any earlier assumptions
     * @throws InvalidInputException if one is not proved to be at least 0 at the current values
     */
    public DiscreteMap assuming(List<Expr> nonNegative) {
        return withRule(new StepRule(next(), rates(), balances(), step(), List.copyOf(nonNegative)));
    }

    /**
     * {@return the same map, given simpler expressions that vanish together exactly where its rates do}
     *
     * @param balances one for each variable; that they vanish with the rates is not checked
     */
    public DiscreteMap withBalances(List<Expr> balances) {
        return withRule(new StepRule(next(), rates(), List.copyOf(balances), step(), assumptions()));
    }

    private DiscreteMap withRule(StepRule other) {
        return new DiscreteMap(variables(), parameters(), equations, other, source);
    }

    @Override
    public List<Expr> assumptions() {
        return rule.assumptions();
    }

    /** {@return the rates to which a discretisation tends with its step, if it stands still at a step of 0} */
    public List<Expr> limitRates() {
        return StepSolver.limit(variables(), equations, STEP);
    }

    /** {@return each variable's value after one step} */
    public List<Expr> next() {
        return rule.next();
    }

    /**
     * {@return each variable's value after some steps, for a map that does not depend on time}
     *
     * @param steps how many times the map is applied; 0 gives the variables themselves
     */
    public List<Expr> turn(int steps) {
        List<Expr> state = stateSymbols();
        for (int step = 0; step < steps; step++) {
            state = Graph.substitute(next(), Graph.pairs(stateSymbols(), state));
        }
        return state;
    }

    @Override
    public Optional<Flow> source() {
        return Optional.ofNullable(source);
    }

    @Override
    public List<Expr> rates() {
        return rule.rates();
    }

    @Override
    public List<Expr> rightSides() {
        return next();
    }

    @Override
    public DiscreteMap withRightSides(List<Variable> others, List<Expr> rightSides) {
        Declarations.check(others, parameters(), rightSides, List.of());
        return of(
                others,
                parameters(),
                IntStream.range(0, others.size())
                        .mapToObj(i -> new Equation(others.get(i).next(), rightSides.get(i)))
                        .toList());
    }

    @Override
    public Expr step() {
        return rule.step();
    }

    @Override
    public List<Expr> balances() {
        return rule.balances();
    }

    @Override
    public List<Equation> equations() {
        return equations;
    }

    @Override
    public DiscreteMap withParameter(String name, double value) {
        List<Parameter> changed = parametersWith(name, value);
        Flow flow = source == null || name.equals(STEP.name()) ? source : source.withParameter(name, value);
        return new DiscreteMap(variables(), changed, equations, rule, flow);
    }

    @Override
    public DiscreteMap withStart(State start) {
        return new DiscreteMap(
                variablesWith(start), parameters(), equations, rule, source == null ? null : source.withStart(start));
    }

    @Override
    public DiscreteMap withDomain(String name, Interval domain) {
        Flow flow = source == null ? null : source.withDomain(name, domain);
        return new DiscreteMap(variablesWith(name, domain), parameters(), equations, rule, flow);
    }
}
