package dev.vole.analysis.faces;

import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Root;
import dev.vole.analysis.roots.RootSearch;
import dev.vole.analysis.roots.Roots;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The equilibrium equations where some variables are exactly 0, with the factors that vanish there divided out.
 *
 * @param state the symbols of all the variables
 * @param free those that are not set to 0
 * @param nonzero free variables whose zeros belong to another face
 * @param equations what must still vanish; no more than the free variables
 */
public record Face(List<Expr> state, List<Expr> free, Set<Expr> nonzero, List<Expr> equations) {
    /** The powers of ten to which the open sides of a domain may be searched. */
    private static final Interval REACH = new Interval(9, 30);
    /** An equilibrium on an edge may be computed this far outside, relatively, through rounding of the parameters. */
    private static final double EDGE_TOLERANCE = 1e-12;

    /** Equations that are computed get this many times fewer starts, but better ones. */
    private static final int COMPUTED_SAVING = 3;

    /** {@return the equations, compiled, at the system's parameter values} */
    public Equations compile(DynamicalSystem system) {
        return Equations.of(equations, free, system.parameterSymbols(), system.parameterValues());
    }

    /** {@return the part of a system's domain to search, for the free variables} */
    public Interval[] box(DynamicalSystem system) {
        List<Interval> domain = searchedDomain(system);
        return Boxes.of(free.size(), i -> {
            Interval side = domain.get(state.indexOf(free.get(i)));
            return new Interval(
                    side.lower() - EDGE_TOLERANCE * Math.abs(side.lower()),
                    side.upper() + EDGE_TOLERANCE * Math.abs(side.upper()));
        });
    }

    /** {@return how far open sides are searched: 1e9, or at least a thousand times the largest start or parameter} */
    public static double reach(DynamicalSystem system) {
        double largest = Doubles.largest(Doubles.concat(system.start().toArray(), system.parameterValues()));
        return Math.pow(10, REACH.clamp(Math.ceil(Math.log10(largest)) + 3));
    }

    /** {@return the domain with its open sides closed far out} */
    public static List<Interval> searchedDomain(DynamicalSystem system) {
        double reach = reach(system);
        return system.domain().stream()
                .map(side -> new Interval(
                        Double.isFinite(side.lower()) ? side.lower() : Math.min(side.upper(), 0) - reach,
                        Double.isFinite(side.upper()) ? side.upper() : Math.max(side.lower(), 0) + reach))
                .toList();
    }

    /** {@return the roots of the compiled equations that belong to this face, given whole states as hints} */
    public Roots search(
            Equations compiled, DynamicalSystem system, RootSearch.Effort effort, Supplier<List<State>> hints) {
        Roots roots = RootSearch.search(
                compiled.at(system.parameterValues()),
                box(system),
                effort,
                () -> Stream.concat(
                                hints.get().stream().map(State::toArray).map(this::restrict),
                                compiled.isComputed()
                                        ? ShootingStarts.of(this, system, effort.starts() / COMPUTED_SAVING).stream()
                                        : Stream.empty())
                        .toList());
        return new Roots(roots.isolated().stream().filter(this::owns).toList(), roots.family(), roots.complete());
    }

    /** {@return whether a root is not one of a smaller face} */
    public boolean owns(Root root) {
        return IntStream.range(0, free.size())
                .noneMatch(i -> nonzero.contains(free.get(i))
                        && root.enclosure()[i]
                                .widen(root.enclosure()[i].width())
                                .contains(0));
    }

    /** {@return the whole state, from the free variables at the front of an array} */
    public double[] expand(double[] point) {
        double[] whole = new double[state.size()];
        for (int i = 0; i < free.size(); i++) {
            whole[state.indexOf(free.get(i))] = point[i];
        }
        return whole;
    }

    /** {@return a box for the whole state, from one for the free variables} */
    public Interval[] expand(Interval[] box) {
        return Boxes.of(
                state.size(), i -> free.contains(state.get(i)) ? box[free.indexOf(state.get(i))] : Interval.point(0));
    }

    /** {@return the free variables of a whole state} */
    public double[] restrict(double[] whole) {
        return Doubles.of(free.size(), i -> whole[state.indexOf(free.get(i))]);
    }
}
