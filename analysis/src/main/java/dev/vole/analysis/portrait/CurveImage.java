package dev.vole.analysis.portrait;

import dev.vole.model.support.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The image of a polyline under a planar map, or all its preimages. Each is followed from a vertex in both directions, in
 * steps that keep its chords near it. A preimage that reaches a fold goes on along the other one, back the way it came.
 */
final class CurveImage {
    /** No chord is longer than this share of the window, lest it step over a bend. */
    private static final double LONGEST = 0.04;
    /** A curve ends, at an edge, a jump or a fold, where it cannot advance by this share of a segment. */
    private static final double SHORTEST = 1e-9;
    /** A step that succeeds is made longer by this factor, and one that fails is halved. */
    private static final double LENGTHENING = 1.2;
    /** Two images of one vertex are the same within this many times the distance at which ends are joined. */
    private static final double SAME = 100;
    /** A fold is crossed from this far away, where Newton's method still tells its two sides apart. */
    private static final double BEFORE_FOLD = 2e-4;
    /** Further preimages are sought at vertices this far apart. */
    private static final double SEARCH_SPACING = 0.01;

    /** An image of the point at some position along the polyline, counted in vertices. */
    private record Node(double position, PlanarMap.Image image) {}

    private final PlanarMap map;
    private final Allowance allowance;
    private final boolean backward;
    private final List<double[]> source;
    /** The images of each vertex that lie on the curves so far. */
    private final List<List<PlanarMap.Image>> covered;

    private final List<List<double[]>> curves = new ArrayList<>();

    private CurveImage(PlanarMap map, Allowance allowance, boolean backward, List<double[]> source) {
        this.allowance = allowance;
        this.map = map;
        this.backward = backward;
        this.source = source;
        this.covered = new ArrayList<>();
        source.forEach(vertex -> covered.add(new ArrayList<>(2)));
    }

    /** The parts of the image that lie in the map's region. */
    static List<List<double[]>> forward(PlanarMap map, Allowance allowance, List<double[]> source) {
        CurveImage image = new CurveImage(map, allowance, false, source);
        for (int k = 0; k < source.size() && !allowance.isSpent(); k++) {
            if (image.covered.get(k).isEmpty()) {
                image.startAt(k, source.get(k));
            }
        }
        return image.curves;
    }

    /** The preimage that goes on from a guess at that of the first vertex. */
    static List<List<double[]>> backwardFrom(
            PlanarMap map, Allowance allowance, List<double[]> source, double[] guess) {
        CurveImage image = new CurveImage(map, allowance, true, source);
        image.startAt(0, guess);
        return image.curves;
    }

    /** All the preimages in the map's region that a grid leads to. */
    static List<List<double[]>> backward(PlanarMap map, Allowance allowance, List<double[]> source, PreimageGrid grid) {
        CurveImage image = new CurveImage(map, allowance, true, source);
        int last = source.size() - 1;
        double travelled = 0;
        for (int k = 0; k <= last && !allowance.isSpent(); k++) {
            int vertex = k;
            travelled += k == 0 ? SEARCH_SPACING : map.distance(source.get(k - 1), source.get(k));
            if (travelled >= SEARCH_SPACING || k == last) {
                grid.guess(source.get(k), image.covered.get(k), guess -> image.startAt(vertex, guess));
                travelled = 0;
            }
        }
        return image.curves;
    }

    private double[] sourceAt(double position) {
        int k = (int) position;
        return position == k ? source.get(k) : Polylines.between(source.get(k), source.get(k + 1), position - k);
    }

    private Optional<PlanarMap.Image> imageAt(double position, double[] guess) {
        double[] point = sourceAt(position);
        return backward
                ? map.previous(point, guess).flatMap(map::kept)
                : map.kept(new PlanarMap.Image(map.next(point), false));
    }

    private void startAt(int vertex, double[] guess) {
        allowance.tryStep();
        imageAt(vertex, guess)
                .map(image -> new Node(vertex, image))
                .filter(this::cover)
                .ifPresent(start -> {
                    List<Node> ahead = follow(start, 1);
                    List<Node> nodes = follow(start, -1);
                    Collections.reverse(nodes);
                    nodes.addAll(ahead.subList(1, ahead.size()));
                    if (nodes.size() > 1) {
                        List<double[]> curve = new ArrayList<>(nodes.size());
                        nodes.forEach(node -> curve.add(node.image().point()));
                        curves.add(curve);
                    }
                });
    }

    /** Notes the image of a vertex, and tells whether it is new. */
    private boolean cover(Node node) {
        if (node.position() != Math.rint(node.position())) {
            return true;
        }
        List<PlanarMap.Image> known = covered.get((int) node.position());
        for (PlanarMap.Image other : known) {
            if (other.reversing() == node.image().reversing()
                    && map.distance(other.point(), node.image().point()) < SAME * map.joined()) {
                return false;
            }
        }
        return known.add(node.image());
    }

    private List<Node> follow(Node start, int firstDirection) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        int direction = firstDirection;
        double step = 1;
        // A curve that has just turned must advance before it turns again.
        int turned = 0;
        for (Node here = start; !allowance.isSpent() && here.position() != (direction > 0 ? source.size() - 1 : 0); ) {
            allowance.tryStep();
            Cancellation.check();
            double from = here.position();
            double to = direction > 0
                    ? Math.min(from + step, Math.floor(from) + 1)
                    : Math.max(from - step, Math.ceil(from) - 1);
            Optional<Node> next = advance(here, to);
            if (next.isPresent()) {
                step = Math.min(1, LENGTHENING * step);
            } else if (Math.abs(to - from) > SHORTEST) {
                step = Math.abs(to - from) / 2;
                continue;
            } else {
                next = backward && nodes.size() > turned ? beyondFold(nodes) : Optional.empty();
                direction = -direction;
                turned = nodes.size() + 1;
            }
            if (next.isEmpty()) {
                break;
            }
            allowance.draw(here.image().point(), next.get().image().point());
            here = next.get();
            nodes.add(here);
            if (!cover(here)) {
                break;
            }
        }
        return nodes;
    }

    private Optional<Node> advance(Node here, double position) {
        double[] from = here.image().point();
        return imageAt(position, from)
                .filter(image ->
                        image.reversing() == here.image().reversing() && map.distance(from, image.point()) <= LONGEST)
                .filter(image -> {
                    double[] middle = Polylines.between(from, image.point(), 0.5);
                    double[] halfway = sourceAt((here.position() + position) / 2);
                    return map.distance(
                                    middle,
                                    backward ? map.corrected(halfway, middle).point() : map.next(halfway))
                            <= map.tolerance();
                })
                .map(image -> new Node(position, image));
    }

    /** Near a fold the other preimage of a point is the mirror image of the first. */
    private Optional<Node> beyondFold(List<Node> nodes) {
        double[] fold = nodes.get(nodes.size() - 1).image().point();
        int k = nodes.size() - 1;
        while (k > 0 && map.distance(nodes.get(k).image().point(), fold) < BEFORE_FOLD) {
            k--;
        }
        Node before = nodes.get(k);
        return imageAt(before.position(), Polylines.between(before.image().point(), fold, 2))
                .filter(image ->
                        image.reversing() != before.image().reversing() && map.distance(fold, image.point()) <= LONGEST)
                .map(image -> new Node(before.position(), image));
    }
}
