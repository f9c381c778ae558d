package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A flow as a production-destruction system: fluxes, each from one donor, and sources, which have none.
 *
 * <p>Within a conserved total, the terms with one core are one flux, whatever their shares and yields. Elsewhere a gain
 * has a donor only if it is identically that variable's loss. Either way no flux gives more than it takes, by the
 * {@link #weight weights}, which is what makes a Patankar step positive.
 */
final class ProductionDestruction {
    private final Flow flow;
    private final SignAssumptions signs;
    private final GenericValues generic;
    private final List<Map<Integer, Expr>> totals;
    private final List<Flux> fluxes = new ArrayList<>();
    private final List<Expr> sources;
    /** All that was taken to be at least 0. */
    private final List<Expr> nonNegative = new ArrayList<>();

    /** @throws InvalidInputException if a loss does not vanish with its variable, or a flux in a total has two donors */
    ProductionDestruction(Flow flow) {
        this.flow = flow;
        this.signs = new SignAssumptions(flow);
        this.generic = new GenericValues(flow);
        this.sources = new ArrayList<>(Collections.nCopies(flow.dimension(), Expr.ZERO));
        List<Term> terms = Term.allOf(flow, signs.onOrthant());
        this.totals = Semiflows.of(terms, flow.dimension(), generic);
        for (Set<Integer> pool : pools()) {
            terms.stream()
                    .filter(term -> pool.contains(term.variable()))
                    .collect(Collectors.groupingBy(Term::core, LinkedHashMap::new, Collectors.toList()))
                    .forEach((core, shared) -> addConserved(net(shared), core));
        }
        addOpen(terms);
    }

    List<Flux> fluxes() {
        return List.copyOf(fluxes);
    }

    /** For each variable, its gains that have no donor. */
    List<Expr> sources() {
        return List.copyOf(sources);
    }

    /** What an amount of one variable is worth in units of another, which a flux joins to it. */
    Expr weight(Expr amount, int of, int in) {
        return totalWith(in)
                .map(total -> generic.simplest(
                        amount.times(total.getOrDefault(of, Expr.ZERO)).over(total.getOrDefault(in, Expr.ONE))))
                .orElse(amount);
    }

    List<Expr> assumptions() {
        return signs.neededFor(nonNegative);
    }

    private Optional<Map<Integer, Expr>> totalWith(int variable) {
        return totals.stream().filter(total -> total.containsKey(variable)).findFirst();
    }

    /** The variables of the totals, with those of overlapping ones together. */
    private List<Set<Integer>> pools() {
        List<Set<Integer>> pools = new ArrayList<>();
        for (Map<Integer, Expr> total : totals) {
            Set<Integer> pool = new HashSet<>(total.keySet());
            pools.stream().filter(other -> !Collections.disjoint(other, pool)).forEach(pool::addAll);
            pools.removeIf(pool::containsAll);
            pools.add(pool);
        }
        return pools;
    }

    /** Each variable's whole coefficient of a core, where that is not 0. */
    private Map<Integer, Expr> net(List<Term> shared) {
        Map<Integer, Expr> column = new TreeMap<>();
        shared.forEach(term -> column.merge(term.variable(), term.coefficient(), Expr::plus));
        column.values().removeIf(generic::vanishes);
        column.replaceAll((i, sum) -> signs.onDomain().isFixed(sum) ? sum : generic.simplest(Terms.tidy(sum)));
        signs.assumeWithin(List.copyOf(column.values()));
        return column;
    }

    private void addConserved(Map<Integer, Expr> column, Expr core) {
        Signs domain = signs.onDomain();
        if (column.isEmpty()) {
            return;
        }
        if (domain.isFixed(core) && column.values().stream().allMatch(domain::isFixed)) {
            boolean forward = domain.isNonNegative(core);
            addFlux(scaled(column, forward ? Expr.ONE : Expr.ONE.negate()), forward ? core : core.negate(), false);
            return;
        }
        // A flux that can run either way is two, of which one at a time is 0.
        Expr first = column.values().iterator().next();
        Map<Integer, Expr> shares = new TreeMap<>(column);
        shares.replaceAll((i, coefficient) -> generic.simplest(coefficient.over(first)));
        signs.assumeWithin(List.copyOf(shares.values()));
        addFlux(shares, first.times(core), true);
        addFlux(scaled(shares, Expr.ONE.negate()), first.times(core).negate(), true);
    }

    private static Map<Integer, Expr> scaled(Map<Integer, Expr> column, Expr factor) {
        Map<Integer, Expr> scaled = new TreeMap<>(column);
        scaled.replaceAll((i, coefficient) -> coefficient.times(factor));
        return scaled;
    }

    /** @param clipped whether the core counts only where it is positive */
    private void addFlux(Map<Integer, Expr> column, Expr core, boolean clipped) {
        Signs domain = signs.onDomain();
        Map<Integer, Expr> gains = new TreeMap<>(column);
        gains.values().removeIf(coefficient -> !domain.isNonNegative(coefficient));
        List<Integer> donors =
                column.keySet().stream().filter(i -> !gains.containsKey(i)).toList();
        if (donors.size() != 1 || !column.values().stream().allMatch(domain::isFixed)) {
            throw noSingleDonor(donors, column, core);
        }
        int donor = donors.get(0);
        Expr loss = column.getOrDefault(donor, Expr.ZERO).negate();
        Expr x = flow.stateSymbols().get(donor);
        Expr rate =
                Factors.perCapita(core, x).orElseThrow(() -> GainLossSplit.lossAtZero("patankar", loss.times(core), x));
        fluxes.add(new Flux(donor, clipped ? positivePart(rate) : rate, loss, gains));
        nonNegative.addAll(List.of(loss, clipped ? Expr.ONE : core));
        nonNegative.addAll(gains.values());
    }

    /** At a tie the derivative of max is that of its first operand, and only one of g and -g may count. */
    private static Expr positivePart(Expr g) {
        return PowerProduct.canonical(g).isNegated()
                ? Expr.of(Operator.MAX, Expr.ZERO, g)
                : Expr.of(Operator.MAX, g, Expr.ZERO);
    }

    private InvalidInputException noSingleDonor(List<Integer> donors, Map<Integer, Expr> column, Expr core) {
        Expr term = column.values().iterator().next().times(core);
        return new InvalidInputException("patankar cannot keep the conserved totals: the term "
                + (term.isNegated() ? term.negate() : term)
                + (donors.size() > 1
                        ? donors.stream()
                                .map(flow.variableNames()::get)
                                .collect(Collectors.joining(" and ", " can take from ", " at once"))
                        : " has shares of no fixed sign")
                + ", and the scheme needs a single donor; kahan and backward-euler keep totals, though not positivity");
    }

    /** The terms of the variables that are in no total. */
    private void addOpen(List<Term> terms) {
        Signs domain = signs.onDomain();
        List<Term> gains = new ArrayList<>();
        List<Term> losses = new ArrayList<>();
        for (Term term : withoutOpposites(terms)) {
            boolean open = totalWith(term.variable()).isEmpty();
            if (domain.isFixed(term.coefficient()) && domain.isFixed(term.core())) {
                Term upright = domain.isNonNegative(term.core())
                        ? term
                        : new Term(
                                term.variable(),
                                term.coefficient().negate(),
                                term.core().negate());
                if (!domain.isNonNegative(upright.coefficient())) {
                    losses.add(upright);
                } else if (open) {
                    gains.add(upright);
                }
            } else if (open) {
                addFlux(Map.of(term.variable(), Expr.ONE.negate()), term.value().negate(), true);
                Expr x = flow.stateSymbols().get(term.variable());
                addSource(
                        term.variable(),
                        x.times(positivePart(Factors.perCapita(term.value(), x).orElseThrow())));
            }
        }
        losses.forEach(loss -> addLoss(loss, gains));
        gains.forEach(gain -> addSource(gain.variable(), gain.value()));
    }

    private static List<Term> withoutOpposites(List<Term> terms) {
        List<Term> kept = new ArrayList<>();
        for (Term term : terms) {
            kept.stream()
                    .filter(other -> other.variable() == term.variable() && other.cancels(term))
                    .findFirst()
                    .ifPresentOrElse(kept::remove, () -> kept.add(term));
        }
        return kept;
    }

    /** Takes from the gains the one that this loss feeds, if there is one. */
    private void addLoss(Term loss, List<Term> gains) {
        Optional<Term> fed = gains.stream().filter(loss::cancels).findFirst();
        Map<Integer, Expr> column = new TreeMap<>();
        fed.ifPresent(gain -> column.put(gain.variable(), gain.coefficient()));
        if (totalWith(loss.variable()).isEmpty()) {
            fed.ifPresent(gains::remove);
            column.put(loss.variable(), loss.coefficient());
            addFlux(column, loss.core(), false);
        } else if (fed.isPresent()) {
            // The loss itself is counted within its total, which nothing outside can feed.
            Factors.perCapita(loss.core(), flow.stateSymbols().get(loss.variable()))
                    .ifPresent(rate -> {
                        gains.remove(fed.get());
                        fluxes.add(new Flux(loss.variable(), rate, Expr.ZERO, column));
                        nonNegative.add(fed.get().value());
                    });
        }
    }

    private void addSource(int variable, Expr gain) {
        sources.set(variable, sources.get(variable).plus(gain));
        nonNegative.add(gain);
    }
}
