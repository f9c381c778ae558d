package dev.vole.analysis.equilibria;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.filippov.Piece;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.analysis.filippov.SlidingMotion;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DelayFlow;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Searches each smooth piece of a flow, and keeps the rest states that lie within their own piece. Intervals cannot rule out
 * a root where the rates jump, but they can in each piece.
 */
final class RestStateSearch {
    /** A state that moves across a threshold when it changes by this share may lie on it. */
    private static final double ON_THRESHOLD = 1e-10;

    private static final Interval SHARES = new Interval(0, 1);

    private final Flow flow;
    private final Function<DynamicalSystem, Equilibria> search;
    private final Pieces pieces;
    private boolean complete;

    private RestStateSearch(Flow flow, Function<DynamicalSystem, Equilibria> search) {
        this.flow = flow;
        this.search = search;
        this.pieces = Pieces.of(flow);
        this.complete = pieces.complete();
    }

    /** A delay moves no rest state of the skeleton, but gives each another spectrum. */
    private static RestStates delayed(DelayFlow model, Function<DynamicalSystem, Equilibria> search) {
        Spectra spectra = Dynamics.of(model).spectra(List.of());
        Equilibria found = search.apply(model.skeleton());
        UnaryOperator<Equilibrium> judged = point -> {
            double[] state = point.state().toArray();
            Spectrum spectrum = point.spectrum().modes().isEmpty()
                    ? point.spectrum()
                    : spectra.at(state, model.skeleton().parameterValues());
            boolean singular = point.spectrum().modes().stream()
                    .anyMatch(mode -> mode.rate().modulus() <= mode.error());
            return new Equilibrium(point.state(), singular ? spectrum.singular() : spectrum, point.proved(), false);
        };
        return new RestStates(
                new Equilibria(
                        found.points().stream().map(judged).toList(),
                        found.continua(),
                        found.singularPoints(),
                        found.complete(),
                        found.searched(),
                        found.singularRests().stream().map(judged).toList(),
                        found.totals()),
                List.of(),
                List.of(),
                List.of());
    }

    static RestStates run(ModelSystem system, Function<DynamicalSystem, Equilibria> search) {
        if (system.delayed().isPresent()) {
            return delayed(system.delayed().get(), search);
        }
        Dynamics.of(system).require(Need.MIXING, "the methods of this analysis");
        if (system.isForced()) {
            Dynamics.of(system).require(Need.REST_STATES, "equilibria");
        }
        DynamicalSystem skeleton = system.skeleton();
        if (breaksTotal(system)) {
            throw new NoAnswerException(
                    "the flow keeps a total that the events change, so its rest states are not isolated;"
                            + " remove the events to list those with the total of the start, or simulate the model");
        }
        RestStates found = Pieces.of(skeleton).list().isEmpty()
                ? new RestStates(search.apply(skeleton), List.of(), List.of(), List.of())
                : new RestStateSearch(Dynamics.of(skeleton).requireFlow("thresholds"), search).run();
        List<Expr> guards = system.events().stream()
                .flatMap(event -> event.timing().stream())
                .toList();
        if (guards.isEmpty()) {
            return found;
        }
        List<State> on = found.states().stream()
                .filter(state -> near(guards, skeleton, state).anyMatch(guard -> guard.contains(0)))
                .toList();
        List<State> beyond = found.states().stream()
                .filter(state ->
                        !on.contains(state) && near(guards, skeleton, state).anyMatch(guard -> guard.lower() > 0))
                .toList();
        return new RestStates(undecidedAt(on, found.equilibria()), found.pseudoEquilibria(), on, beyond);
    }

    /** Whether the events change a total that the flow conserves. */
    static boolean breaksTotal(ModelSystem system) {
        return !system.events().isEmpty()
                && Total.of(system.skeleton()).size()
                        > Total.of(EventsAsRates.of(system)).size();
    }

    /** The spectrum does not tell what becomes of an orbit that jumps. */
    private static Equilibria undecidedAt(List<State> states, Equilibria found) {
        return with(
                found,
                found.points().stream()
                        .map(point -> states.contains(point.state())
                                ? new Equilibrium(
                                        point.state(), point.spectrum(), point.proved(), false, Verdict.UNKNOWN)
                                : point)
                        .toList(),
                found.complete());
    }

    private static Equilibria with(Equilibria found, List<Equilibrium> points, boolean complete) {
        return new Equilibria(
                points,
                found.continua(),
                found.singularPoints(),
                complete,
                found.searched(),
                found.singularRests(),
                found.totals());
    }

    /** Bounds of some formulas close to a state. */
    private static Stream<Interval> near(List<Expr> formulas, DynamicalSystem system, State state) {
        return IntervalFunction.of(formulas, Graph.concat(system.stateSymbols(), system.parameterSymbols()))
                .evaluate(Boxes.concat(Boxes.around(state.toArray(), ON_THRESHOLD), system.parameterValues()))
                .values()
                .stream();
    }

    private RestStates run() {
        Equilibria ordinary = inRegions().orElseGet(this::asWritten);
        List<PseudoEquilibrium> pseudo = new ArrayList<>();
        for (Piece piece : pieces.surfaces()) {
            for (PseudoEquilibrium point : on(piece)) {
                // Where a share is 0 or 1 the state belongs to another piece too.
                if (Stream.concat(ordinary.states().stream(), pseudo.stream().map(PseudoEquilibrium::state))
                        .noneMatch(known -> Boxes.contains(
                                Boxes.around(known.toArray(), ON_THRESHOLD),
                                point.state().toArray()))) {
                    pseudo.add(point);
                }
            }
        }
        pseudo.sort(Comparator.comparing(point -> point.state().toArray(), Arrays::compare));
        return new RestStates(
                with(ordinary, ordinary.points(), complete && ordinary.complete()),
                List.copyOf(pseudo),
                List.of(),
                List.of());
    }

    /** Nothing if a region has more than isolated equilibria clear of its sides. The rates as written must then decide. */
    private Optional<Equilibria> inRegions() {
        List<Total> totals = Total.of(flow);
        List<Equilibrium> points = new ArrayList<>();
        boolean all = true;
        for (Piece region : pieces.regions()) {
            Equilibria found = search.apply(region.system(flow, SHARES));
            if (!found.continua().isEmpty()
                    || !found.singularPoints().isEmpty()
                    || found.totals().size() != totals.size()) {
                return Optional.empty();
            }
            for (Equilibrium point : found.points()) {
                if (near(region.sides(), flow, point.state()).allMatch(side -> side.lower() > 0)) {
                    points.add(point);
                } else if (mayLieIn(region, point.state())) {
                    return Optional.empty();
                }
            }
            all &= found.complete();
        }
        points.sort(EquilibriumSearch.ORDER);
        return Optional.of(new Equilibria(
                List.copyOf(points), List.of(), List.of(), all, Face.searchedDomain(flow), List.of(), totals));
    }

    /** The derivatives of one side say nothing of an equilibrium on a threshold, as at 0 under a harvest that stops there. */
    private Equilibria asWritten() {
        Equilibria found = search.apply(flow);
        Predicate<Equilibrium> onThreshold = point -> point.stability() != Stability.UNKNOWN
                && pieces.surfaces().stream()
                        .anyMatch(piece -> mayLieIn(piece, point.state())
                                && near(piece.surfaces(), flow, point.state())
                                        .allMatch(surface -> surface.contains(0)));
        return with(
                found,
                found.points().stream()
                        .map(point -> onThreshold.test(point)
                                ? new Equilibrium(
                                        point.state(),
                                        new Spectrum(List.of(), 0),
                                        point.proved(),
                                        false,
                                        Verdict.UNKNOWN)
                                : point)
                        .toList(),
                found.complete());
    }

    private boolean mayLieIn(Piece piece, State state) {
        return near(piece.sides(), flow, state).noneMatch(side -> side.upper() < 0);
    }

    private List<PseudoEquilibrium> on(Piece piece) {
        int n = flow.dimension();
        Equilibria found = search.apply(piece.system(flow, SHARES));
        complete &= found.complete()
                && found.continua().isEmpty()
                && found.totals().size() == Total.of(flow).size();
        SlidingMotion motion = new SlidingMotion(flow, piece, List.of());
        List<PseudoEquilibrium> points = new ArrayList<>();
        for (Equilibrium root : found.points()) {
            double[] point = root.state().toArray();
            State state = flow.state(Arrays.copyOf(point, n));
            if (mayLieIn(piece, state)) {
                boolean clear = near(piece.sides(), flow, state).allMatch(side -> side.lower() > 0);
                points.add(new PseudoEquilibrium(
                        state,
                        piece.surfaces(),
                        Arrays.stream(point).skip(n).boxed().toList(),
                        clear ? motion.attracts(point, flow.parameterValues()) : Verdict.UNKNOWN,
                        motion.spectrum(point, flow.parameterValues()),
                        clear && root.proved() ? motion.stability(point, flow.parameterValues()) : Stability.UNKNOWN,
                        root.proved()));
            }
        }
        return points;
    }
}
