package dev.vole.analysis.faces;

import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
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

/**
 * Splits the equilibrium equations by cases: where x g(x) = 0, either x = 0 or g = 0.
 *
 * <p>Boundary equilibria then come out exact, and a transcritical point is a regular root on each of two faces.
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

    private final DynamicalSystem system;
    private final List<Expr> state;
    private final Collection<Expr> varied;
    private final Map<List<Expr>, Face> faces = new LinkedHashMap<>();
    private Optional<State> community = Optional.empty();

    private Faces(DynamicalSystem system, Collection<Expr> varied) {
        this.system = system;
        this.state = system.stateSymbols();
        this.varied = varied;
    }

    /** {@return the faces, valid for all values of the varied parameters and the current values of the others} */
    public static Faces of(DynamicalSystem system, Collection<Expr> varied) {
        refuseForced(system);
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
            result.split(equations, result.state, nonzero, new Cases(x -> true, (x, present) -> true));
        }
        if (optional > MAX_OPTIONAL || result.faces.size() > MAX_FACES) {
            result.select(equations, nonzero);
        }
        return result;
    }

    static void refuseForced(DynamicalSystem system) {
        if (system.isForced()) {
            throw new InvalidInputException(
                    "the equations depend on time t, so they have no equilibria; simulate them or draw an orbit diagram");
        }
    }

    /** Of too many faces, takes the smallest, the whole, and the long-run community with any one species changed. */
    private void select(List<Expr> equations, Set<Expr> nonzero) {
        State settled = Community.of(system);
        community = Optional.of(settled);
        faces.clear();
        int few = nonzero.size() + (state.size() * (state.size() - 1) / 2 <= MAX_PAIRS ? 2 : 1);
        split(equations, state, nonzero, new Cases(x -> true, (x, present) -> present.size() < few));
        split(equations, state, nonzero, new Cases(x -> false, (x, present) -> true));
        for (Expr changed : Graph.concat(List.of(Expr.ZERO), state)) {
            Predicate<Expr> absent = x -> (settled.get(x.name()) == 0) != x.equals(changed);
            split(equations, state, nonzero, new Cases(absent, (x, present) -> !absent.test(x)));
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
        if (cases.absent().test(pivot.get())) {
            List<Expr> others =
                    free.stream().filter(x -> !x.equals(pivot.get())).toList();
            split(Graph.substitute(reduced, Map.of(pivot.get(), Expr.ZERO)), others, nonzero, cases);
        }
        if (cases.present().test(pivot.get(), nonzero)) {
            Set<Expr> more = new HashSet<>(nonzero);
            more.add(pivot.get());
            split(reduced, free, more, cases);
        }
    }

    /** Catches a zero that is not a factor, as in {@code y - x*(1 - exp(-y))}. */
    private static boolean vanishesWith(Expr variable, List<Expr> equations) {
        return Graph.substitute(equations, Map.of(variable, Expr.ZERO)).contains(Expr.ZERO);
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
