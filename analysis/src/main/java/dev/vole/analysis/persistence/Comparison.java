package dev.vole.analysis.persistence;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.stepper.Stepper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Eventual bounds by comparison: a variable whose rate is negative above some level, wherever the others may be, ends
 * below that level. Each bound found narrows the box in which the next is sought.
 */
final class Comparison {
    private static final double LEAST = 1e-12;
    private static final double GREATEST = 1e12;

    /** Orbits are shown to pass below a level that is raised by the least of these shares that will do. */
    private static final double[] SLACKS = {1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2};

    /** Bisection stops at this relative width, two digits beyond those that are kept. */
    private static final double BISECTED = 1e-14;

    private final DynamicalSystem system;
    private final List<Expr> growth;
    private final boolean discrete;

    /** The states that orbits in the domain never leave. */
    final List<Interval> region;

    /** The states that they approach. */
    final List<Interval> box;

    /**
     * The states that they enter for good, a little beyond those. A rate such as x/(x + y) can be quite different here, so
     * a step that holds on the box must hold here too.
     */
    final List<Interval> entered;

    /** How each side of the box was lowered, in order. */
    final List<Certificate> steps = new ArrayList<>();

    Comparison(DynamicalSystem system) {
        this.system = system;
        this.discrete = Stepper.of(system).isDiscrete();
        this.growth = Vectors.combine(
                system.rates(),
                system.stateSymbols(),
                (rate, x) -> Factors.quotient(rate, x).orElse(rate));
        List<Interval> kept = new ArrayList<>(
                system.domain().stream().map(Interval.NON_NEGATIVE::intersect).toList());
        for (int pass = 0; pass < kept.size() * kept.size(); pass++) {
            int i = pass % kept.size();
            Interval side = new Interval(0, kept.get(i).upper());
            kept.set(i, side);
            if (side.isBounded() && !keepsBelow(i, kept)) {
                kept.set(i, Interval.NON_NEGATIVE);
            }
        }
        this.region = List.copyOf(kept);
        this.box = kept;
        this.entered = new ArrayList<>(kept);
        IntStream.range(0, kept.size())
                .filter(i -> region.get(i).isBounded())
                .forEach(i ->
                        steps.add(new Certificate.Edge(name(i), region.get(i).upper(), named(system, region))));
    }

    /** The sides of a box under the names of their variables, in order. */
    static Map<String, Interval> named(DynamicalSystem system, List<Interval> sides) {
        Map<String, Interval> named = new LinkedHashMap<>();
        IntStream.range(0, sides.size())
                .forEach(i -> named.put(system.variableNames().get(i), sides.get(i)));
        return Collections.unmodifiableMap(named);
    }

    private String name(int variable) {
        return system.variableNames().get(variable);
    }

    private boolean keepsBelow(int variable, List<Interval> within) {
        double edge = within.get(variable).upper();
        return discrete
                ? new Supremum(system.rightSides().get(variable), system).over(within, Math.nextUp(edge)) <= edge
                : new Supremum(growth.get(variable), system)
                                .over(Supremum.with(within, variable, Interval.point(edge)), Double.MIN_VALUE)
                        <= 0;
    }

    /** Lowers each upper bound that it can, in as many passes as there are variables. */
    void boundAbove() {
        for (int pass = 0; pass < box.size() * Math.min(box.size(), 4); pass++) {
            int i = pass % box.size();
            Supremum rate = new Supremum(growth.get(i), system);

            double top = Math.min(GREATEST, box.get(i).upper());
            DoublePredicate falls = level -> rate.isNegativeOn(
                    Supremum.with(box, i, new Interval(level, region.get(i).upper())));
            if (falls.test(top) && (discrete || BlowUp.isExcluded(system, i, region, box))) {
                double level = falls.test(LEAST) ? 0 : boundary(top, LEAST, falls);
                // A map can jump past the level from below it.
                double bound = discrete
                        ? Math.max(
                                level,
                                rounded(new Supremum(system.rightSides().get(i), system)
                                        .over(Supremum.with(box, i, new Interval(0, level)), level)))
                        : level;
                Certificate step = new Certificate.Ceiling(
                        name(i), level, bound, named(system, Supremum.with(box, i, region.get(i))));
                passed(i, level, rate)
                        .ifPresent(passed -> lower(i, bound, Math.max(passed, raised(bound, SLACKS[0])), step));
            }
        }
    }

    /** A level just above another, beyond which a rate is negative wherever the other variables come to be. */
    private OptionalDouble passed(int variable, double level, Supremum rate) {
        double edge = region.get(variable).upper();
        return Arrays.stream(SLACKS)
                .map(slack -> Math.min(edge, raised(level, slack)))
                .filter(above -> rate.isNegativeOn(Supremum.with(entered, variable, new Interval(above, edge))))
                .findFirst();
    }

    private static double raised(double level, double slack) {
        return level > 0 ? level * (1 + slack) : slack;
    }

    void lower(int variable, double bound, Certificate reason) {
        lower(variable, bound, raised(bound, SLACKS[0]), reason);
    }

    private void lower(int variable, double bound, double passed, Certificate reason) {
        if (bound < box.get(variable).upper()) {
            box.set(variable, new Interval(0, bound));
            entered.set(variable, entered.get(variable).intersect(new Interval(0, passed)));
            steps.add(reason);
        }
    }

    static double rounded(double bound) {
        return Double.isFinite(bound)
                ? BigDecimal.valueOf(bound)
                        .round(new MathContext(4, RoundingMode.CEILING))
                        .doubleValue()
                : Double.POSITIVE_INFINITY;
    }

    /** For a bounded flow: positive levels that every variable ends above, if each rate is positive below its own. */
    Optional<List<Certificate.Floor>> boundBelow() {
        return Optional.of(floors()).filter(found -> found.size() == box.size());
    }

    /** Whether the states that orbits approach lie in another box. */
    boolean isWithin(List<Interval> sides) {
        return IntStream.range(0, box.size()).allMatch(i -> sides.get(i).contains(box.get(i)));
    }

    /** Such levels for as many variables as have one. */
    List<Certificate.Floor> floors() {
        List<Certificate.Floor> floors = new ArrayList<>();
        List<Interval> narrowed = new ArrayList<>(box);
        List<Interval> reached = new ArrayList<>(entered);
        for (int pass = 0; pass < box.size() * box.size(); pass++) {
            int i = pass % box.size();
            Supremum decline = new Supremum(growth.get(i).negate(), system);
            DoublePredicate rises = level -> decline.isNegativeOn(Supremum.with(narrowed, i, new Interval(0, level)));
            if (narrowed.get(i).lower() == 0 && narrowed.get(i).upper() > LEAST && rises.test(LEAST)) {
                double level = Numbers.round(0.99 * boundary(LEAST, box.get(i).upper(), rises), 3);
                if (decline.isNegativeOn(Supremum.with(reached, i, new Interval(0, level)))) {
                    floors.add(new Certificate.Floor(name(i), level, named(system, narrowed)));
                    narrowed.set(i, new Interval(level, box.get(i).upper()));
                    reached.set(i, new Interval(level, entered.get(i).upper()));
                }
            }
        }
        return floors;
    }

    /** The level nearest to a failing one at which a test still passes, to twelve digits. */
    private static double boundary(double passing, double failing, DoublePredicate test) {
        double good = passing;
        double bad = failing;
        while (Math.abs(good - bad) > BISECTED * good) {
            Cancellation.check();
            double middle = Math.sqrt(good * bad);
            boolean passes = test.test(middle);
            good = passes ? middle : good;
            bad = passes ? bad : middle;
        }
        return Numbers.round(good, 12);
    }
}
