package dev.vole.analysis.global;

import dev.vole.analysis.global.Decomposition.Place;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Stages;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tries the kinds of Lyapunov function in turn, from those that give the shortest proofs. */
final class LyapunovSearch {
    private static final Logger LOG = LoggerFactory.getLogger(LyapunovSearch.class);

    /** The operations for a search: enough for a dense web of eight species, and within a report's budget for persistence. */
    private static final long BUDGET = 1_500_000_000L;

    /** Those for a second search, in which totals are taken at their limits and so fewer variables are left. */
    private static final long FOR_LIMIT_SYSTEMS = BUDGET / 2;

    /** Those for one kind of function, so that a costly kind leaves some for the others. */
    private static final long PER_KIND = BUDGET / 4;

    /** Those for repeating a proof with the parameters as symbols. */
    private static final long FOR_FORMULAS = 500_000_000L;

    /** Which cross terms of a quadratic form the weights are to cancel. */
    private enum Cancel {
        ALL,
        VARYING,
        NONE
    }

    /** A kind of function, with the variables that it must bound and the sides within which it must fall. */
    private record Kind(
            String name,
            Function<Arithmetic, Decomposition> form,
            Cancel cancel,
            List<Integer> bounded,
            List<Interval> sides) {}

    /** A proof with numbers, and the way to repeat it in another arithmetic. */
    private record Found(Proof proof, Function<Arithmetic, Optional<Proof>> again) {}

    private final Constants constants;
    private final CentredFlow flow;
    private final Arithmetic numbers;
    private final List<Integer> leaders;

    private LyapunovSearch(Constants constants) {
        this.constants = constants;
        this.flow = constants.flow;
        this.numbers = new Arithmetic(constants, false);
        this.leaders = Followers.leaders(numbers);
    }

    static Optional<LyapunovFunction> run(Flow flow, State equilibrium, boolean positive, List<Interval> absorbing) {
        Supplier<Optional<Found>> inLimit =
                () -> positive && (absorbing.stream().allMatch(Interval::isBounded) || KnownTotal.boundAll(flow))
                        ? search(CentredFlow.of(flow, equilibrium, true, true), absorbing)
                        : Optional.empty();
        return attempt(BUDGET, () -> search(CentredFlow.of(flow, equilibrium, positive, false), absorbing))
                .or(() -> attempt(FOR_LIMIT_SYSTEMS, inLimit))
                .map(found -> attempt(
                                FOR_FORMULAS,
                                () -> found.again()
                                        .apply(new Arithmetic(
                                                found.proof().region().arithmetic().constants, true))
                                        .map(proof -> new ProofWriter(proof).write(equilibrium)))
                        .orElseGet(() -> new ProofWriter(found.proof()).write(equilibrium)));
    }

    /** What a computation finds within a budget. A division by 0 only means that this way is closed. */
    static <T> Optional<T> attempt(long budget, Supplier<Optional<T>> computation) {
        try {
            return Work.within(budget, computation).flatMap(found -> found);
        } catch (ArithmeticException | MathIllegalStateException e) {
            Stages.recovered("A step in the search for a Lyapunov function was given up", e);
            return Optional.empty();
        }
    }

    private static Optional<Found> search(List<CentredFlow> ways, List<Interval> absorbing) {
        List<LyapunovSearch> searches = ways.stream()
                .flatMap(way -> Constants.of(way).stream())
                .map(LyapunovSearch::new)
                .toList();
        List<List<Kind>> kinds =
                searches.stream().map(search -> search.kinds(absorbing)).toList();
        for (int k = 0; k < kinds.stream().mapToInt(List::size).max().orElse(0); k++) {
            for (int way = 0; way < searches.size(); way++) {
                if (k < kinds.get(way).size()) {
                    LyapunovSearch search = searches.get(way);
                    Kind kind = kinds.get(way).get(k);
                    Optional<Found> found = attempt(PER_KIND, () -> search.solve(kind));
                    LOG.debug("Lyapunov function, {}: {}", kind.name(), found.isPresent() ? "found" : "none");
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private List<Kind> kinds(List<Interval> absorbing) {
        List<Interval> everywhere =
                Collections.nCopies(flow.size(), flow.positive() ? Interval.NON_NEGATIVE : Interval.ALL);
        List<Interval> box = flow.variables().stream()
                .map(x -> absorbing.get(flow.whole().variableIndex(x.name())))
                .toList();
        List<Summand> usual = Summands.usual(flow, leaders);
        List<Summand> extended = attempt(PER_KIND, () -> Optional.of(Summands.extended(constants, leaders)))
                .orElse(usual);
        List<Kind> kinds = new ArrayList<>();
        kinds.add(termByTerm(usual, List.of(), everywhere));
        kinds.add(bySlopes(usual, Cancel.ALL, leaders, everywhere));
        kinds.add(termByTerm(extended, List.of(), everywhere));
        kinds.add(termByTerm(usual, leaders, everywhere));
        kinds.add(bySlopes(usual, Cancel.VARYING, leaders, everywhere));
        kinds.add(bySlopes(extended, Cancel.ALL, leaders, everywhere));
        kinds.add(termByTerm(extended, leaders, everywhere));
        kinds.add(bySlopes(usual, Cancel.NONE, leaders, everywhere));
        kinds.add(bySlopes(extended, Cancel.NONE, leaders, everywhere));
        if (flow.positive() && box.stream().allMatch(Interval::isBounded)) {
            List<Integer> absent = leaders.stream().filter(flow::isAbsent).toList();
            if (!absent.isEmpty()) {
                kinds.add(2, bySlopes(Summands.usual(flow, absent), Cancel.NONE, absent, box));
            }
            for (List<Summand> summands : List.of(usual, extended)) {
                kinds.add(bySlopes(summands, Cancel.ALL, leaders, box));
                kinds.add(bySlopes(summands, Cancel.NONE, leaders, box));
            }
        }
        return kinds;
    }

    private Kind termByTerm(List<Summand> summands, List<Integer> inForm, List<Interval> sides) {
        List<Loss> losses = Losses.of(flow, leaders, summands).stream()
                .filter(loss -> inForm.isEmpty() || !isInForm(loss))
                .toList();
        return new Kind(
                summands.size() + " summands, term by term" + (inForm.isEmpty() ? "" : " with a quadratic form"),
                arithmetic -> Decomposition.termByTerm(arithmetic, summands, losses, inForm),
                Cancel.NONE,
                leaders,
                sides);
    }

    /** Whether a loss is the square of a linear function, and so adds nothing to a quadratic form. */
    private boolean isInForm(Loss loss) {
        return loss instanceof Loss.Square square
                && square.divisor().equals(Expr.ONE)
                && flow.indices()
                        .allMatch(i ->
                                numbers.isConstant(numbers.of(square.root()).derivative(i)));
    }

    private static Kind bySlopes(List<Summand> summands, Cancel cancel, List<Integer> bounded, List<Interval> sides) {
        return new Kind(
                summands.size() + " summands, by slopes within " + sides + ", cancelling " + cancel,
                arithmetic -> Decomposition.bySlopes(arithmetic, summands),
                cancel,
                bounded,
                sides);
    }

    private Optional<Found> solve(Kind kind) {
        Decomposition plain = kind.form().apply(numbers);
        Set<Place> cancelled = new HashSet<>();
        plain.entries().forEach((place, form) -> {
            boolean varies = !form.coefficients.values().stream().allMatch(numbers::isConstant);
            if (!place.isDiagonal() && (kind.cancel() == Cancel.ALL || (kind.cancel() == Cancel.VARYING && varies))) {
                cancelled.add(place);
            }
        });
        WeightSearch search = new WeightSearch(
                plain.cancelling(cancelled, numbers), kind.bounded(), new StateRegion(numbers, kind.sides(), Set.of()));
        cancelled.addAll(search.cancelled);
        Function<double[], Optional<Found>> check = near -> {
            Function<Arithmetic, Optional<Proof>> again = arithmetic -> {
                Decomposition form =
                        (arithmetic.symbolic ? kind.form().apply(arithmetic) : plain).cancelling(cancelled, arithmetic);
                return search.exact(near, form.equations(), arithmetic)
                        .flatMap(values -> Proof.check(form, values, arithmetic, kind.sides()));
            };
            return again.apply(numbers)
                    .filter(proof -> !proof.isConserved() || isWitness(proof))
                    .map(proof -> new Found(proof, again));
        };
        return search.sparse()
                .flatMap(near -> check.apply(near).or(() -> search.dense().flatMap(check)));
    }

    /** A conserved function rules out its own equilibrium only. That settles the question if the equilibrium is a start. */
    private boolean isWitness(Proof proof) {
        return flow.indices().noneMatch(flow::isAbsent)
                && proof.region().sides().stream().noneMatch(Interval::isBounded);
    }
}
