package dev.vole.analysis.equilibria;

import dev.vole.analysis.attraction.Attraction;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.faces.Faces;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Root;
import dev.vole.analysis.roots.RootSearch;
import dev.vole.analysis.roots.Roots;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches each face of a system, and classifies what it finds. */
final class EquilibriumSearch {
    /** Most faces need almost no work, so each may take the share of this many. */
    private static final int EASY_FACES_PER_HARD_ONE = 3;

    /** A flow's own equilibria first, and among them those with the fewest species. */
    static final Comparator<Equilibrium> ORDER = Comparator.comparing(Equilibrium::spurious)
            .thenComparingLong(point ->
                    Arrays.stream(point.state().toArray()).filter(x -> x != 0).count())
            .thenComparing(point -> point.state().toArray(), Arrays::compare);

    private final DynamicalSystem system;
    private final double[] parameters;
    private final Spectra spectra;
    private final Linearization linearization;
    private final List<Equilibrium> points = new ArrayList<>();
    private final List<Continuum> continua = new ArrayList<>();
    private final List<State> singularPoints = new ArrayList<>();
    private final List<Equilibrium> singularRests = new ArrayList<>();
    private final Attraction attraction;
    private @Nullable List<State> hints;

    private EquilibriumSearch(DynamicalSystem system) {
        this.system = system;
        this.parameters = system.parameterValues();
        this.spectra = Dynamics.of(system).spectra(List.of());
        this.linearization = spectra.linearization();
        this.attraction = new Attraction(system, List.of(), linearization);
    }

    static Equilibria run(DynamicalSystem system, RootSearch.Effort effort) {
        Faces faces = Faces.of(system, List.of());
        EquilibriumSearch search = new EquilibriumSearch(system);
        RootSearch.Effort share = effort.sharedBy(Math.max(1, faces.list().size() / EASY_FACES_PER_HARD_ONE));
        boolean complete = faces.isComplete();
        for (Face face : faces.list()) {
            Roots roots = face.search(
                    face.compile(system),
                    system,
                    share,
                    () -> Stream.concat(faces.community().stream(), search.hints().stream())
                            .toList());
            roots.isolated().forEach(root -> search.add(face, root));
            roots.family().ifPresent(family -> search.add(face, family));
            complete &= roots.complete();
        }
        return search.result(complete);
    }

    /** A discretisation's equations can be too tangled for intervals, but the flow's equilibria are good guesses. */
    private List<State> hints() {
        if (hints == null) {
            List<State> states = new ArrayList<>(system.source()
                    .map(flow -> Equilibria.survey(flow).states())
                    .orElse(List.of()));
            states.add(system.start());
            hints = states;
        }
        return hints;
    }

    private void add(Face face, Root root) {
        List<Interval> domain = system.domain();
        double[] whole = face.expand(root.point());
        double[] state = Doubles.of(whole.length, i -> domain.get(i).clamp(whole[i]));
        Interval[] enclosure = face.expand(root.enclosure());
        if (!linearization.isDefined(state, enclosure, parameters)) {
            singularPoints.add(system.state(state));
            if (linearization.isRemovable(state, parameters)) {
                Spectrum none = new Spectrum(List.of(), system.stepSize());
                singularRests.add(new Equilibrium(
                        system.state(state), none, false, false, attraction.of(system, state, none, 0)));
            }
            return;
        }
        Spectrum spectrum = spectra.within(state, enclosure, parameters);
        boolean multiple = !root.proved()
                && Graph.isExplicit(face.equations())
                && !linearization.isSimpleInFlow(state, parameters);
        Spectrum known = multiple ? spectrum.singular() : spectrum;
        double blur =
                Doubles.largest(Doubles.of(state.length, i -> state[i] == 0 ? 0 : enclosure[i].width() / state[i]));
        points.add(new Equilibrium(
                system.state(state),
                known,
                root.proved(),
                linearization.isSpurious(state, parameters),
                attraction.of(system, state, known, blur)));
    }

    private void add(Face face, Roots.Family family) {
        double[] member = face.expand(family.member());
        if (linearization.isDefined(member, Boxes.around(member, 0), parameters)) {
            List<Expr> absent =
                    face.state().stream().filter(x -> !face.free().contains(x)).toList();
            continua.add(
                    new Continuum(family.dimension(), Graph.concat(absent, face.equations()), system.state(member)));
        }
    }

    private Equilibria result(boolean complete) {
        List<Continuum> maximal = continua.stream()
                .filter(small -> continua.stream()
                        .noneMatch(large -> large.dimension() > small.dimension() && holds(large, small.member())))
                .toList();
        List<Equilibrium> isolated = points.stream()
                .filter(point -> point.stability() != Stability.NON_HYPERBOLIC
                        || maximal.stream().noneMatch(continuum -> holds(continuum, point.state())))
                .sorted(ORDER)
                .toList();
        return new Equilibria(
                isolated,
                maximal,
                List.copyOf(singularPoints),
                complete,
                Face.searchedDomain(system),
                List.copyOf(singularRests),
                Total.of(system));
    }

    private boolean holds(Continuum continuum, State state) {
        return Equations.of(continuum.conditions(), system.stateSymbols(), system.parameterSymbols(), parameters)
                .vanishAt(state.toArray());
    }
}
