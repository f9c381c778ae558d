package dev.vole.analysis.faces;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Limits;
import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Splits the equilibrium equations by cases: where x g(x) = 0, either x = 0 or g = 0.
 *
 * <p>Boundary equilibria then come out exact, and a transcritical point is a regular root on each of two faces. Each
 * conserved total takes the place of one equation, which the others imply.
 */
public final class Faces {
    /** A Jacobian is dense here, so more variables would take hours. */
    public static final int MAX_DIMENSION = 100;

    /** Ten species that can each be absent. */
    private static final int MAX_FACES = 1024;

    /** With more species that can be absent, listing all the faces is not even tried. */
    private static final int MAX_OPTIONAL = 14;

    /** Beyond that, this many pairs of species are tried alone, or else only single species. */
    private static final int MAX_PAIRS = 300;

    /** Which cases to follow: whether a variable may be absent, and whether it may join those present. */
    private record Cases(Predicate<Expr> absent, BiPredicate<Expr, Set<Expr>> present) {}

    private interface Stage {
        void run(List<Expr> equations, List<Expr> free, Set<Expr> nonzero, Cases cases);
    }

    private final DynamicalSystem system;
    private final List<Expr> state;
    private final Collection<Expr> varied;
    private final Map<List<Expr>, Face> faces = new LinkedHashMap<>();
    private final LevelSet levelSet;
    private Optional<State> community = Optional.empty();

    private Faces(DynamicalSystem system, Collection<Expr> varied) {
        this.system = system;
        this.state = system.stateSymbols();
        this.varied = varied;
        this.levelSet = LevelSet.of(system, varied);
    }

    /** {@return the faces, valid for all values of the varied parameters and the current values of the others} */
    public static Faces of(DynamicalSystem system, Collection<Expr> varied) {
        Dynamics.of(system).require(Need.REST_STATES, "equilibria");
        if (system.dimension() > MAX_DIMENSION) {
            throw new InvalidInputException("equilibria are searched up to the limit of " + MAX_DIMENSION
                    + " variables, not " + system.dimension() + "; this model can still be simulated");
        }
        Faces result = new Faces(system, varied);
        Set<Expr> nonzero = new HashSet<>();
        List<Interval> domain = system.domain();
        for (int i = 0; i < domain.size(); i++) {
            if (!domain.get(i).contains(0)) {
                nonzero.add(result.state.get(i));
            }
        }
        List<Expr> equations = Specialization.of(system.balances(), system, varied);
        long optional = result.state.stream()
                .filter(x -> !nonzero.contains(x) && vanishesWith(x, equations))
                .count();
        if (optional <= MAX_OPTIONAL) {
            result.close(equations, result.state, nonzero, new Cases(x -> true, (x, present) -> true));
        }
        if (optional > MAX_OPTIONAL || result.faces.size() > MAX_FACES) {
            result.select(equations, nonzero);
        }
        return result;
    }

    /** Of too many faces, takes the smallest, the whole, and the long-run community with any one species changed. */
    private void select(List<Expr> equations, Set<Expr> nonzero) {
        State settled = Community.of(system);
        community = Optional.of(settled);
        faces.clear();
        int few = nonzero.size() + (state.size() * (state.size() - 1) / 2 <= MAX_PAIRS ? 2 : 1);
        close(equations, state, nonzero, new Cases(x -> true, (x, present) -> present.size() < few));
        close(equations, state, nonzero, new Cases(x -> false, (x, present) -> true));
        for (Expr changed : Graph.concat(List.of(Expr.ZERO), state)) {
            Predicate<Expr> absent = x -> (settled.get(x.name()) == 0) != x.equals(changed);
            close(equations, state, nonzero, new Cases(absent, (x, present) -> !absent.test(x)));
        }
    }

    /** {@return where the orbit from the start settles, if the faces had to be chosen by that} */
    public Optional<State> community() {
        return community;
    }

    /** {@return the faces, each before those that it bounds} */
    public List<Face> list() {
        List<Face> found = List.copyOf(faces.values());
        return isComplete()
                ? found
                : found.stream()
                        .sorted(Comparator.comparingInt(face -> face.free().size()))
                        .toList();
    }

    /** {@return whether the list covers the whole domain} */
    public boolean isComplete() {
        return community.isEmpty();
    }

    /** Puts the totals in place of the equations of their pivots. A pivot that can be absent is a case of its own first. */
    private void close(List<Expr> equations, List<Expr> free, Set<Expr> nonzero, Cases cases) {
        LevelSet here = levelSet.among(i -> free.contains(state.get(i)));
        Optional<Expr> optional = here.pivots().stream()
                .filter(i -> !nonzero.contains(state.get(i)) && vanishesWith(state.get(i), equations.subList(i, i + 1)))
                .map(state::get)
                .findFirst();
        if (optional.isPresent()) {
            divide(optional.get(), equations, free, nonzero, cases, this::close);
            return;
        }
        List<Expr> others = IntStream.range(0, state.size())
                .filter(i -> !here.pivots().contains(i))
                .mapToObj(equations::get)
                .toList();
        List<Expr> totals = Graph.substitute(
                here.constraints(),
                state.stream().filter(x -> !free.contains(x)).collect(Collectors.toMap(x -> x, x -> Expr.ZERO)));
        split(Graph.concat(others, totals), free, nonzero, cases);
    }

    private void split(List<Expr> equations, List<Expr> free, Set<Expr> nonzero, Cases cases) {
        Cancellation.check();
        if (faces.size() > MAX_FACES) {
            return;
        }
        List<Set<Expr>> factored = new ArrayList<>();
        for (Expr equation : equations) {
            Set<Expr> factors = Factors.vanishing(equation, free);
            if (factors.stream().noneMatch(this::isZero)) {
                factors.removeIf(factor -> nonzero.contains(factor) || !factor.dependsOn(free));
                if (factors.isEmpty()) {
                    return;
                }
                factored.add(factors);
            }
        }
        List<Expr> reduced = factored.stream()
                .distinct()
                .map(factors -> Expr.product(List.copyOf(factors)))
                .toList();
        Optional<Expr> pivot = factored.stream()
                .sorted(Comparator.comparingInt(Set::size))
                .flatMap(factors -> factors.stream().filter(free::contains))
                .findFirst()
                .or(() -> free.stream()
                        .filter(x -> !nonzero.contains(x) && vanishesWith(x, reduced))
                        .findFirst());
        if (pivot.isEmpty()) {
            faces.putIfAbsent(free, new Face(state, free, Set.copyOf(nonzero), reduced));
            return;
        }
        divide(pivot.get(), reduced, free, nonzero, cases, this::split);
    }

    /** Goes on in each of the two cases: that a variable is absent, and that it is present. */
    private static void divide(
            Expr x, List<Expr> equations, List<Expr> free, Set<Expr> nonzero, Cases cases, Stage next) {
        if (cases.absent().test(x)) {
            List<Expr> others = free.stream().filter(other -> !other.equals(x)).toList();
            next.run(without(x, equations), others, nonzero, cases);
        }
        if (cases.present().test(x, nonzero)) {
            Set<Expr> more = new HashSet<>(nonzero);
            more.add(x);
            next.run(equations, free, more, cases);
        }
    }

    /** Catches a zero that is not a factor, as in {@code y - x*(1 - exp(-y))}. */
    private static boolean vanishesWith(Expr variable, List<Expr> equations) {
        return without(variable, equations).contains(Expr.ZERO);
    }

    /** The equations with a variable at 0, or their limits where that makes them 0/0. */
    private static List<Expr> without(Expr variable, List<Expr> equations) {
        return Vectors.combine(
                equations,
                Graph.substitute(equations, Map.of(variable, Expr.ZERO)),
                (equation, plain) -> Graph.nodes(List.of(plain)).stream()
                                .anyMatch(node -> node.is(Operator.DIVIDE)
                                        && node.operands().stream().allMatch(Expr::isZero))
                        ? Limits.atZero(equation, List.of(variable)).orElse(plain)
                        : plain);
    }

    private boolean isZero(Expr factor) {
        if (factor.dependsOn(state) || factor.dependsOn(varied)) {
            return false;
        }
        Enclosure value = IntervalFunction.of(List.of(factor), system.parameterSymbols())
                .evaluate(Boxes.around(system.parameterValues(), 0));
        return value.containsZero() && value.isBounded();
    }
}
