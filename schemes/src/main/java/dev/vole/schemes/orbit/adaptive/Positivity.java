package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which variables of a flow cannot turn negative, and why. The algebra is done once, for all starts and parameter values.
 * For use by one thread.
 */
public final class Positivity {
    /** How a variable meets 0 along one orbit. */
    public enum Role {
        /** It starts positive and has x' = x g(x), so its logarithm is as smooth as the flow. */
        LOGARITHMIC,
        /** Its rate is like a root of it, so it may reach 0 in finite time, and then stays there. */
        ABRUPT,
        /** It stays at or above 0 because the flow does not point outward there. */
        FLOORED,
        /** It may take either sign. */
        FREE
    }

    private final Singularities singular;
    private final List<Expr> symbols;
    private final List<Optional<Expr>> perCapita;

    /** The positions of the parameters that stand in an exponent, which alone can make a variable abrupt. */
    private final int[] exponents;

    /** By the variable's position, followed by the values of those parameters. */
    private final Map<List<Double>, Boolean> abrupt = new HashMap<>();

    private final Map<Integer, IntervalFunction> rateBounds = new HashMap<>();

    /** Prepares for the orbits of a flow, whose rates have these singularities. */
    public Positivity(Flow flow, Singularities singular) {
        List<Expr> state = flow.stateSymbols();
        Set<Expr> inExponents = Specialization.inExponents(flow.rates());
        this.singular = singular;
        this.symbols = Graph.concat(Graph.concat(state, List.of(DynamicalSystem.TIME)), flow.parameterSymbols());
        this.perCapita = IntStream.range(0, state.size())
                .mapToObj(i -> Factors.quotient(singular.extended().get(i), state.get(i)))
                .toList();
        this.exponents = IntStream.range(0, flow.parameters().size())
                .filter(k -> inExponents.contains(flow.parameters().get(k).symbol()))
                .toArray();
    }

    /** {@return where the rates have only a limit} */
    public Singularities singularities() {
        return singular;
    }

    /** {@return the rate of each variable, or for some whose role allows it, that of its logarithm} */
    public List<Expr> rates(IntPredicate inLogarithms) {
        return IntStream.range(0, perCapita.size())
                .mapToObj(i -> inLogarithms.test(i)
                        ? perCapita.get(i).orElseThrow()
                        : singular.extended().get(i))
                .toList();
    }

    /** The state, the time, then the parameters. */
    List<Expr> symbols() {
        return symbols;
    }

    /** {@return the role of each variable on the orbit from the start of a flow with the same equations} */
    public List<Role> roles(Flow flow) {
        double[] start = flow.start().toArray();
        Role[] roles = new Role[start.length];
        for (int i = 0; i < roles.length; i++) {
            roles[i] = start[i] > 0 && perCapita.get(i).isPresent()
                    ? Role.LOGARITHMIC
                    : !(start[i] >= 0)
                            ? Role.FREE
                            : isAbrupt(flow, i)
                                    ? Role.ABRUPT
                                    : flow.domain().get(i).lower() == 0 ? Role.FLOORED : Role.FREE;
        }
        // Each floor rests on the others, so one that falls may take more with it.
        while (dropLeakingFloor(flow, roles)) {
            Cancellation.check();
        }
        return List.of(roles);
    }

    /** Takes the floor from one variable that may fall through it, if there is one. */
    private boolean dropLeakingFloor(Flow flow, Role[] roles) {
        for (int i = 0; i < roles.length; i++) {
            if (roles[i] == Role.FLOORED && !pointsInward(flow, roles, i)) {
                roles[i] = Role.FREE;
                return true;
            }
        }
        return false;
    }

    private boolean isAbrupt(Flow flow, int variable) {
        List<Double> key = new ArrayList<>(List.of((double) variable));
        for (int k : exponents) {
            key.add(flow.parameters().get(k).value());
        }
        return abrupt.computeIfAbsent(key, unknown -> Work.uncounted(() -> Extinction.isAbrupt(flow, variable)));
    }

    /** Whether a variable's rate at 0 is proved non-negative while the others keep their floors. */
    private boolean pointsInward(Flow flow, Role[] roles, int variable) {
        int n = roles.length;
        double[] parameters = flow.parameterValues();
        Interval[] box = new Interval[symbols.size()];
        Arrays.setAll(
                box,
                j -> j > n
                        ? Interval.point(parameters[j - n - 1])
                        : j < n && roles[j] != Role.FREE ? Interval.NON_NEGATIVE : Interval.ALL);
        box[variable] = Interval.point(0);
        IntervalFunction rate = rateBounds.computeIfAbsent(
                variable, i -> IntervalFunction.of(List.of(flow.rates().get(i)), symbols));
        return rate.evaluate(box).get(0).lower() >= 0;
    }
}
