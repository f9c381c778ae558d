package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.family.FaceRegion;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Root;
import dev.vole.analysis.roots.RootSearch;
import dev.vole.analysis.roots.Roots;
import dev.vole.model.State;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The branches on one face: finds points on them, and traces each branch once. */
final class FaceBranches {
    /** The symbolic determinant has 2^n minors. */
    private static final int MAX_FOLD_SEARCH_DIMENSION = 6;
    /** Only a discretisation near its poles, or a periodic function, comes near this. */
    private static final int MAX_BRANCHES = 60;

    /** Points from which to trace, each the free variables and then the parameter. */
    record Seeds(List<double[]> points, Optional<Obstacle> continuum) {}

    final Face face;
    private final Family family;
    private final Equations atFixedValue;
    private final Equations withValueFree;
    private final List<Curve> curves = new ArrayList<>();

    FaceBranches(Family family, Face face) {
        this.family = family;
        this.face = face;
        this.atFixedValue = face.compile(family.system());
        this.withValueFree = family.withParameterFree(face.equations(), face.free());
    }

    /** Whether the equilibria here move with the parameter; they seldom do with the step. */
    boolean moves() {
        return family.variesDomain() || Graph.symbols(face.equations()).contains(family.parameter());
    }

    Seeds seedsAt(double value, RootSearch.Effort effort, Supplier<List<State>> hints) {
        Roots roots = face.search(atFixedValue, family.at(value), effort, hints);
        return new Seeds(
                roots.isolated().stream()
                        .filter(root -> isSeed(root, value))
                        .map(root -> Doubles.concat(root.point(), value))
                        .toList(),
                roots.family()
                        .map(found -> new Obstacle(
                                Obstacle.Kind.CONTINUUM, value, family.system().state(face.expand(found.member())))));
    }

    /** A closed branch may fit between any two searches, but it must have a fold. Only one that is proved counts. */
    Seeds seedsAtFolds(RootSearch.Effort effort) {
        int m = face.free().size();
        if (!moves()
                || atFixedValue.isComputed()
                || m == 0
                || m > MAX_FOLD_SEARCH_DIMENSION
                || m != face.equations().size()) {
            return new Seeds(List.of(), Optional.empty());
        }
        Expr determinant = Vectors.determinant(Derivatives.jacobian(face.equations(), face.free()), m);
        Interval[] first = face.box(family.at(family.range().from()));
        Interval[] last = face.box(family.at(family.range().to()));
        Interval[] box = Boxes.of(
                m + 1, i -> i < m ? first[i].hull(last[i]) : family.range().interval());
        Equations folds = family.withParameterFree(Graph.concat(face.equations(), List.of(determinant)), face.free());
        return new Seeds(
                RootSearch.search(folds, box, effort, List::of).isolated().stream()
                        .filter(root -> root.proved() && face.owns(root) && isSeed(root, root.point()[m]))
                        .map(Root::point)
                        .toList(),
                Optional.empty());
    }

    private boolean isSeed(Root root, double value) {
        return (root.proved()
                        || !Graph.isExplicit(face.equations())
                        || family.linearization().isSimpleInFlow(face.expand(root.point()), family.parameters(value)))
                && (family.linearization()
                                .isDefined(
                                        face.expand(root.point()),
                                        face.expand(root.enclosure()),
                                        family.parameters(value))
                        || family.linearization().isRemovable(face.expand(root.point()), family.parameters(value)));
    }

    /** The curves through those seeds that lie on no known curve. */
    List<Curve> trace(List<double[]> seeds, double[] typicalState, Consumer<Obstacle> obstacles) {
        Region region = new FaceRegion(family, face, face.restrict(typicalState));
        int known = curves.size();
        for (double[] seed : seeds) {
            if (region.contains(seed) && curves.stream().noneMatch(curve -> curve.passesThrough(seed))) {
                if (curves.size() == MAX_BRANCHES) {
                    obstacles.accept(new Obstacle(
                            Obstacle.Kind.LIMIT,
                            seed[seed.length - 1],
                            family.system().state(face.expand(seed))));
                    break;
                }
                PseudoArclength.trace(withValueFree, region, seed)
                        .filter(curve -> curve.nodes().size() > 1)
                        .ifPresent(curves::add);
            }
        }
        return List.copyOf(curves.subList(known, curves.size()));
    }
}
