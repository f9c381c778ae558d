package dev.vole.model;

import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Populations that react and diffuse in a habitat: {@code u_t = f(u) + D laplacian(u)}, with a matrix D that depends on the
 * parameters alone. The reactions f may depend on the time and on the coordinates too.
 */
public final class ReactionDiffusion implements ModelSystem {
    /** The name under which a Laplacian is written, as a function. */
    public static final String LAPLACIAN = "laplacian";

    private static final String DRAW = "random#";

    /** What stands for a random number in the mean of a start. */
    private static final double MEAN_DRAW = 0.5;

    private final Flow skeleton;
    private final Habitat habitat;
    private final List<Expr> reactions;
    private final List<Expr> diffusion;
    /** The start of each variable where it differs from place to place, and otherwise the variable's own symbol. */
    private final List<Expr> profiles;

    private ReactionDiffusion(
            Flow skeleton, Habitat habitat, List<Expr> reactions, List<Expr> diffusion, List<Expr> profiles) {
        this.skeleton = skeleton;
        this.habitat = habitat;
        this.reactions = List.copyOf(reactions);
        this.diffusion = List.copyOf(diffusion);
        this.profiles = List.copyOf(profiles);
    }

    /**
     * {@return the system with one right-hand side for each variable}
     *
     * @param variables the state variables, whose starts may use the coordinates and {@link #random}
     * @param parameters the parameters, at their current values
     * @param rates the time derivative of each variable, in which each {@link #laplacian} has a coefficient in the parameters
     * @param habitat where they live
     * @throws InvalidInputException as {@link Flow#of} does, if a flux is not linear or varies in space or time, if a variable's
     *     own diffusion is negative, or if the habitat is empty
     */
    public static ReactionDiffusion of(
            List<Variable> variables, List<Parameter> parameters, List<Expr> rates, Habitat habitat) {
        Declarations.check(habitat, variables, parameters);
        List<Expr> laplacians = variables.stream()
                .map(Variable::symbol)
                .map(ReactionDiffusion::laplacian)
                .toList();
        List<Expr> reactions =
                Graph.substitute(rates, Graph.pairs(laplacians, Collections.nCopies(laplacians.size(), Expr.ZERO)));
        List<Expr> centre = habitat.sides().stream()
                .map(side -> side.from().plus(side.to()).over(Expr.constant(2)))
                .toList();
        Flow skeleton = Flow.of(
                variables.stream()
                        .map(variable -> variable.start()
                                        .filter(start -> varies(start, habitat))
                                        .isPresent()
                                ? variable.startingAt(Expr.ZERO)
                                : variable)
                        .toList(),
                parameters,
                Graph.substitute(reactions, Graph.pairs(habitat.coordinates(), centre)));
        List<Expr> profiles = IntStream.range(0, variables.size())
                .mapToObj(i -> variables
                        .get(i)
                        .start()
                        .filter(start -> varies(start, habitat))
                        .orElse(variables.get(i).symbol()))
                .toList();
        Declarations.checkDiffusion(skeleton, rates, laplacians);
        Declarations.checkProfiles(skeleton, habitat, variables);
        return new ReactionDiffusion(skeleton, habitat, reactions, Derivatives.jacobian(rates, laplacians), profiles)
                .checked()
                .withMeanStart();
    }

    /**
     * {@return the symbol that stands for the Laplacian of a variable}
     *
     * @param variable the variable's symbol
     */
    public static Expr laplacian(Expr variable) {
        return Expr.symbol(LAPLACIAN + "(" + variable.name() + ")");
    }

    /**
     * {@return the symbol of a number that is drawn anew at each place, uniformly from 0 to 1}
     *
     * @param index tells independent numbers apart
     */
    public static Expr random(int index) {
        return Expr.symbol(DRAW + index);
    }

    /**
     * {@return the {@link #random} numbers in some formulas, in order of first appearance}
     *
     * @param formulas the formulas, such as the {@link #profiles()}
     */
    public static List<Expr> draws(List<Expr> formulas) {
        return Graph.symbols(formulas).stream()
                .filter(symbol -> symbol.name().startsWith(DRAW))
                .toList();
    }

    private static boolean varies(Expr start, Habitat habitat) {
        return start.dependsOn(habitat.coordinates()) || !draws(List.of(start)).isEmpty();
    }

    /** {@return the reactions alone, at the middle of the habitat, from the mean of the start} */
    @Override
    public Flow skeleton() {
        return skeleton;
    }

    /** {@return where the populations live} */
    public Habitat habitat() {
        return habitat;
    }

    /** {@return the range of each coordinate, at the current values} */
    public List<Interval> extent() {
        return habitat.extent(skeleton.valuesByName());
    }

    /** {@return each variable's rate without diffusion} */
    public List<Expr> reactions() {
        return reactions;
    }

    /** {@return the matrix D by rows: in row i and column j, the coefficient of variable j's Laplacian in variable i's rate} */
    public List<Expr> diffusion() {
        return diffusion;
    }

    /** {@return that matrix at the current values} */
    public double[] diffusionValues() {
        Map<String, Double> values = skeleton.valuesByName();
        return diffusion.stream().mapToDouble(entry -> entry.evaluate(values)).toArray();
    }

    /** {@return each variable's start, in the parameters, the coordinates and {@link #random} numbers} */
    public List<Expr> profiles() {
        State start = skeleton.start();
        return IntStream.range(0, profiles.size())
                .mapToObj(i -> hasProfile(i)
                        ? profiles.get(i)
                        : skeleton.variables().get(i).start().orElse(Expr.constant(start.get(i))))
                .toList();
    }

    /**
     * {@return whether a variable's start differs from place to place}
     *
     * @param variable its position
     */
    public boolean hasProfile(int variable) {
        return !profiles.get(variable).equals(skeleton.stateSymbols().get(variable));
    }

    /** {@return whether the reactions are the same everywhere} */
    public boolean isHomogeneous() {
        return Collections.disjoint(Graph.symbols(reactions), habitat.coordinates());
    }

    /** {@return the equations, with their Laplacians} */
    public List<Equation> equations() {
        List<Expr> fluxes = Vectors.multiply(
                diffusion,
                skeleton.stateSymbols().stream()
                        .map(ReactionDiffusion::laplacian)
                        .toList());
        List<Equation> mixed = skeleton.equations();
        return IntStream.range(0, mixed.size())
                .mapToObj(
                        i -> new Equation(mixed.get(i).left(), reactions.get(i).plus(fluxes.get(i))))
                .toList();
    }

    @Override
    public Optional<ReactionDiffusion> inSpace() {
        return Optional.of(this);
    }

    @Override
    public boolean isForced() {
        return skeleton.isForced();
    }

    @Override
    public ReactionDiffusion withParameter(String name, double value) {
        ReactionDiffusion changed =
                with(skeleton.withParameter(name, value), profiles).checked();
        boolean moved =
                !changed.extent().equals(extent()) || Graph.symbols(profiles).contains(Expr.symbol(name));
        return moved ? changed.withMeanStart() : changed;
    }

    /** {@return the same from a start that is the same everywhere} */
    @Override
    public ReactionDiffusion withStart(State start) {
        return with(skeleton.withStart(start), skeleton.stateSymbols());
    }

    /**
     * {@return the same with one variable starting at one value everywhere, and the others as before}
     *
     * @param name the variable's name
     * @param value its start
     * @throws InvalidInputException if there is no such variable
     */
    public ReactionDiffusion withStart(String name, double value) {
        int index = skeleton.variableIndex(name);
        List<Expr> changed = new ArrayList<>(profiles);
        changed.set(index, Expr.symbol(name));
        return with(startingAt(skeleton, index, value), changed);
    }

    @Override
    public ReactionDiffusion withDomain(String name, Interval domain) {
        return with(skeleton.withDomain(name, domain), profiles);
    }

    private ReactionDiffusion with(Flow other, List<Expr> starts) {
        return new ReactionDiffusion(other, habitat, reactions, diffusion, starts);
    }

    private ReactionDiffusion checked() {
        Declarations.checkValues(this);
        return this;
    }

    private static Flow startingAt(Flow flow, int index, double value) {
        List<Variable> variables = new ArrayList<>(flow.variables());
        variables.set(index, variables.get(index).startingAt(Expr.constant(value)));
        return flow.withRightSides(variables, flow.rates());
    }

    /** The mean matters where the reactions conserve a total, which it then sets for the uniform states. */
    private ReactionDiffusion withMeanStart() {
        Flow flow = skeleton;
        for (int i = 0; i < profiles.size(); i++) {
            if (hasProfile(i)) {
                double mean = mean(profiles.get(i));
                if (!Double.isFinite(mean)) {
                    throw new InvalidInputException("the start of "
                            + flow.variableNames().get(i) + " is not a finite number everywhere in the habitat");
                }
                flow = startingAt(flow, i, mean);
            }
        }
        return with(flow, profiles);
    }

    private double mean(Expr profile) {
        Map<Expr, Expr> values = new HashMap<>();
        skeleton.valuesByName().forEach((name, value) -> values.put(Expr.symbol(name), Expr.constant(value)));
        draws(List.of(profile)).forEach(draw -> values.put(draw, Expr.constant(MEAN_DRAW)));
        return Mean.of(profile.substitute(values), habitat.coordinates(), extent());
    }
}
