package dev.vole.analysis.faces;

import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Factors;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Enclosure;
import dev.vole.model.interval.Interval;
import dev.vole.model.interval.IntervalFunction;
import dev.vole.model.support.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Splits the equilibrium equations by cases: where x g(x) = 0, either x = 0 or g = 0.
 *
 * <p>Boundary equilibria then come out exact, and a transcritical point is a regular root on each of two faces.
 */
public final class Faces {
    /** Ten species that can each be absent. Beyond that, the faces with the most and the fewest absent are kept. */
    private static final int MAX_FACES = 1024;

    private final DynamicalSystem system;
    private final List<Expr> state;
    private final Collection<Expr> varied;
    private final List<Face> faces = new ArrayList<>();
    private boolean complete = true;

    private Faces(DynamicalSystem system, Collection<Expr> varied) {
        this.system = system;
        this.state = system.stateSymbols();
        this.varied = varied;
    }

    /** {@return the faces, valid for all values of the varied parameters and the current values of the others} */
    public static Faces of(DynamicalSystem system, Collection<Expr> varied) {
        if (system.isForced()) {
            throw new InvalidInputException(
                    "the equations depend on time t, so they have no equilibria; simulate them or draw an orbit diagram");
        }
        Faces result = new Faces(system, varied);
        Set<Expr> nonzero = new HashSet<>();
        List<Interval> domain = system.domain();
        for (int i = 0; i < domain.size(); i++) {
            if (!domain.get(i).contains(0)) {
                nonzero.add(result.state.get(i));
            }
        }
        result.split(Specialization.of(system.balances(), system, varied), result.state, nonzero, MAX_FACES);
        return result;
    }

    /** {@return the faces, each before those that it bounds} */
    public List<Face> list() {
        return Collections.unmodifiableList(faces);
    }

    /** {@return whether the list covers the whole domain} */
    public boolean isComplete() {
        return complete;
    }

    private void split(List<Expr> equations, List<Expr> free, Set<Expr> nonzero, int allowance) {
        Cancellation.check();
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
            faces.add(new Face(state, free, Set.copyOf(nonzero), reduced));
            return;
        }
        int before = faces.size();
        if (allowance > 1) {
            List<Expr> others =
                    free.stream().filter(x -> !x.equals(pivot.get())).toList();
            split(Graph.substitute(reduced, Map.of(pivot.get(), Expr.ZERO)), others, nonzero, allowance / 2);
        } else {
            complete = false;
        }
        Set<Expr> more = new HashSet<>(nonzero);
        more.add(pivot.get());
        split(reduced, free, more, allowance - (faces.size() - before));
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
