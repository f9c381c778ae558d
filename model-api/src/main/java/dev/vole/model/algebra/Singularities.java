package dev.vole.model.algebra;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Cache;
import dev.vole.model.support.Work;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The states at which a system's equations have no value because populations are absent, as {@code x*y/(x + y)} has none
 * without x and y, and the limits that stand in for them there. An absent species stays absent, and the rest goes on.
 */
public final class Singularities {
    /** Products of three such numbers are still normal doubles; higher powers raise the level. */
    private static final double VANISHED_EXPONENT = -300;

    private static final int USUAL_POWER = 3;

    /** Each group wraps an equation once more, and nests within the others. */
    private static final int MAX_NESTING = 3;

    private static final Cache<List<List<Expr>>, Singularities> KNOWN = new Cache<>();

    private final List<Expr> equations;
    private final List<Expr> variables;
    private final List<List<Expr>> groups;
    private final List<Expr> extended;
    private final int[][] ratios;
    private final double vanished;
    private @Nullable List<Expr> differentiable;

    private Singularities(List<Expr> equations, List<Expr> variables) {
        this.equations = equations;
        this.variables = variables;
        Set<List<Expr>> found = new LinkedHashSet<>();
        this.extended = poles(equations).isEmpty() ? equations : extend(false, found);
        this.groups = List.copyOf(found);
        this.ratios = groups.stream()
                .filter(group -> group.size() > 1)
                .map(group -> group.stream().mapToInt(variables::indexOf).toArray())
                .toArray(int[][]::new);
        double power = groups.isEmpty()
                ? USUAL_POWER
                : Graph.nodes(equations).stream()
                        .filter(node -> node.is(Operator.POW) && node.operand(1).is(Operator.CONSTANT))
                        .mapToDouble(node -> node.operand(1).value() + 1)
                        .reduce(USUAL_POWER, Math::max);
        this.vanished = Math.pow(10, VANISHED_EXPONENT / power);
    }

    /** {@return the singularities of one rate, or one next value, for each variable} */
    public static Singularities of(List<Expr> equations, List<Expr> variables) {
        return KNOWN.get(List.of(List.copyOf(equations), variables), () -> new Singularities(equations, variables));
    }

    /** {@return the groups of variables in whose joint absence a limit stands in for an equation} */
    public List<List<Expr>> groups() {
        return groups;
    }

    /** {@return the equations, with their limits where they have no value} */
    public List<Expr> extended() {
        return extended;
    }

    /**
     * {@return the same for taking derivatives} A ratio has no gradient at 0/0, but it has partial derivatives: those
     * along each axis, which give the rate at which each species invades alone.
     */
    public synchronized List<Expr> differentiable() {
        if (differentiable == null) {
            differentiable = groups.isEmpty() ? equations : Work.uncounted(() -> extend(true, new HashSet<>()));
        }
        return differentiable;
    }

    /** {@return whether the equations depend on a ratio of populations that can all vanish} */
    public boolean hasRatios() {
        return ratios.length > 0;
    }

    /** {@return whether all the populations of some ratio are below their bounds, and not all absent} */
    public boolean isVanishing(double[] state, double[] bounds) {
        return Arrays.stream(ratios)
                .anyMatch(ratio -> Arrays.stream(ratio).allMatch(i -> Math.abs(state[i]) < bounds[i])
                        && Arrays.stream(ratio).anyMatch(i -> state[i] != 0));
    }

    /** {@return the size of the smallest ratio that a variable is in, by its largest member; infinite if it is in none} */
    public double ratioSize(int variable, double[] state) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int[] ratio : ratios) {
            boolean member = false;
            double largest = 0;
            for (int i : ratio) {
                member |= i == variable;
                largest = Math.max(largest, Math.abs(state[i]));
            }
            smallest = member ? Math.min(smallest, largest) : smallest;
        }
        return smallest;
    }

    /**
     * Sets the populations of a ratio to 0 together once all are near underflow, with any others nearly as rare. Left to
     * underflow one by one they would lose their ratio, and the last would recover.
     *
     * @return whether the state was changed
     */
    public boolean extinguish(double[] state) {
        boolean changed = false;
        for (int[] ratio : ratios) {
            double largest = 0;
            for (int i : ratio) {
                largest = Math.max(largest, Math.abs(state[i]));
            }
            changed |= largest > 0 && largest < vanished;
        }
        if (changed) {
            Arrays.stream(ratios)
                    .flatMapToInt(Arrays::stream)
                    .filter(i -> Math.abs(state[i]) < Math.sqrt(vanished))
                    .forEach(i -> state[i] = 0);
        }
        return changed;
    }

    private List<Expr> extend(boolean withSlopes, Set<List<Expr>> found) {
        return IntStream.range(0, equations.size())
                .mapToObj(i -> extend(equations.get(i), variables.get(i), withSlopes, MAX_NESTING, found))
                .toList();
    }

    private Expr extend(Expr equation, Expr own, boolean withSlopes, int nesting, Set<List<Expr>> found) {
        Expr guarded = equation;
        for (List<Expr> pole : nesting > 0 ? poles(List.of(equation)) : Set.<List<Expr>>of()) {
            // Where the limit is infinite, as that of y^2/x is, it may be finite with one more species absent.
            List<List<Expr>> candidates = limit(equation, pole, own).isPresent()
                    ? List.of(pole)
                    : variables.stream()
                            .filter(other -> !pole.contains(other) && equation.dependsOn(List.of(other)))
                            .map(other -> Graph.concat(List.of(other), pole))
                            .toList();
            for (List<Expr> group : candidates) {
                Optional<Expr> limit = group.equals(pole) ? limit(equation, pole, own) : Limits.atZero(equation, group);
                if (limit.isPresent()) {
                    Expr there = withSlopes ? alongAxes(equation, group, limit.get()) : limit.get();
                    found.add(variables.stream().filter(group::contains).toList());
                    guarded = Expr.of(
                            Operator.SELECT,
                            absence(group),
                            extend(there, own, withSlopes, nesting - 1, found),
                            guarded);
                }
            }
        }
        return guarded;
    }

    /** At least 0 exactly where the whole group is absent. */
    private static Expr absence(List<Expr> group) {
        return Expr.sum(group.stream().map(x -> Expr.of(Operator.ABS, x)).toList())
                .negate();
    }

    /** With the equation's own species gone first, or else the same whichever goes first. */
    private static Optional<Expr> limit(Expr equation, List<Expr> group, Expr own) {
        List<Optional<Expr>> limits = (group.contains(own) ? List.of(own) : group)
                .stream()
                        .map(first -> Limits.atZero(equation, Graph.concat(List.of(first), without(group, first))))
                        .distinct()
                        .toList();
        return limits.size() == 1 ? limits.get(0) : Optional.empty();
    }

    /** The limit, plus what each member adds to it when the others are absent. */
    private static Expr alongAxes(Expr equation, List<Expr> group, Expr limit) {
        Expr sum = limit;
        for (Expr alone : group) {
            sum = sum.plus(Limits.atZero(equation, without(group, alone))
                    .filter(axis -> Limits.atZero(axis, List.of(alone)).isPresent())
                    .map(axis -> Limits.regular(axis, alone))
                    .filter(axis -> divisors(List.of(axis)).noneMatch(d -> vanishes(d, List.of(alone))))
                    .map(axis -> axis.minus(limit))
                    // A root stands for an axis with no slope: its value is 0 and its derivative infinite.
                    .orElse(Expr.of(Operator.SQRT, alone)));
        }
        return sum;
    }

    /** The least groups of variables whose absence makes a divisor, or the argument of a logarithm, vanish. */
    private Set<List<Expr>> poles(List<Expr> expressions) {
        List<Expr> divisors = divisors(expressions).distinct().toList();
        // Tangent vectors are divided by their lengths, but they are no populations and never vanish.
        List<Expr> atOrigin = withZeros(
                divisors, variables.stream().filter(x -> !Graph.isAuxiliary(x)).toList());
        Set<List<Expr>> poles = new LinkedHashSet<>();
        IntStream.range(0, divisors.size())
                .filter(k -> atOrigin.get(k).isZero())
                .boxed()
                .flatMap(k -> Factors.vanishing(divisors.get(k), variables).stream())
                .filter(factor -> factor.dependsOn(variables) && vanishes(factor, variables))
                .forEachOrdered(factor -> {
                    List<Expr> group = variables.stream()
                            .filter(factor.symbols()::contains)
                            .toList();
                    for (Expr member : group) {
                        group = vanishes(factor, without(group, member)) ? without(group, member) : group;
                    }
                    poles.add(group);
                });
        return poles;
    }

    /** Without those of a quotient that its author has guarded, as in {@code if(x > 0, y/x, 0)}. */
    private static Stream<Expr> divisors(List<Expr> expressions) {
        List<Expr> nodes = Graph.nodes(expressions);
        Set<Expr> guarded = nodes.stream()
                .filter(node -> node.is(Operator.SELECT)
                        && node.operand(2).is(Operator.DIVIDE)
                        && node.operand(0).equals(node.operand(2).operand(1).negate()))
                .map(node -> node.operand(2))
                .collect(Collectors.toSet());
        return nodes.stream().filter(node -> !guarded.contains(node)).flatMap(node -> switch (node.operator()) {
            case DIVIDE -> Stream.of(node.operand(1));
            case LOG, LOG10 -> Stream.of(node.operand(0));
            case POW -> node.operand(1).isNegated() ? Stream.of(node.operand(0)) : Stream.empty();
            default -> Stream.empty();
        });
    }

    private static boolean vanishes(Expr expr, List<Expr> absent) {
        return withZeros(List.of(expr), absent).get(0).isZero();
    }

    private static List<Expr> withZeros(List<Expr> expressions, List<Expr> absent) {
        Set<Expr> zeros = Set.copyOf(absent);
        return Graph.rewrite(
                expressions,
                node -> zeros.contains(node)
                                || (node.is(Operator.POW)
                                        && node.operand(0).isZero()
                                        && !node.operand(1).isNegated())
                        ? Expr.ZERO
                        : node);
    }

    private static List<Expr> without(List<Expr> group, Expr member) {
        return group.stream().filter(other -> !other.equals(member)).toList();
    }
}
