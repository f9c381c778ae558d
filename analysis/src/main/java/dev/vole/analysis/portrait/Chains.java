package dev.vole.analysis.portrait;

import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Curves that are added by generations, and joined wherever one begins at an end of the generation before. */
final class Chains {

    /** The operations in comparing two ends. */
    private static final int COMPARISON = 20;

    private final PlanarMap map;
    private final List<List<double[]>> curves = new ArrayList<>();
    /** The end that each end is joined to. Those of curve k are numbered 2k and 2k + 1. */
    private final Map<Integer, Integer> links = new HashMap<>();
    /** The first curve of the generation before, and of this one. */
    private int previous;

    private int current;

    Chains(PlanarMap map) {
        this.map = map;
    }

    void nextGeneration() {
        previous = current;
        current = curves.size();
    }

    void add(List<double[]> curve) {
        curves.add(curve);
        for (int end = 2 * curves.size() - 2; end < 2 * curves.size(); end++) {
            int own = end;
            partner(point(end)).ifPresent(other -> {
                links.put(own, other);
                links.put(other, own);
            });
        }
    }

    /** Some curves, joined wherever two have an end in common. */
    static List<List<double[]>> of(PlanarMap map, List<List<double[]>> curves) {
        Chains chains = new Chains(map);
        for (List<double[]> curve : curves) {
            chains.current = chains.curves.size();
            chains.add(curve);
        }
        return chains.joined();
    }

    /** The nearest free end of the generation before, if it is near enough to be the same point. */
    private OptionalInt partner(double[] point) {
        Work.spend(2L * COMPARISON * (current - previous));
        OptionalInt nearest = OptionalInt.empty();
        double least = map.joined();
        for (int other = 2 * previous; other < 2 * current; other++) {
            double gap = map.distance(point, point(other));
            if (gap < least && !links.containsKey(other)) {
                nearest = OptionalInt.of(other);
                least = gap;
            }
        }
        return nearest;
    }

    private double[] point(int end) {
        List<double[]> curve = curves.get(end / 2);
        return curve.get(end % 2 == 0 ? 0 : curve.size() - 1);
    }

    /** The open chains, each from its oldest free end, and then the closed ones. */
    List<List<double[]>> joined() {
        List<List<double[]>> chains = new ArrayList<>();
        BitSet used = new BitSet();
        for (boolean closed : new boolean[] {false, true}) {
            for (int start = 0; start < 2 * curves.size(); start++) {
                if (!used.get(start / 2) && (closed || !links.containsKey(start))) {
                    chains.add(walk(start, used));
                }
            }
        }
        return chains;
    }

    private List<double[]> walk(int start, BitSet used) {
        List<double[]> chain = new ArrayList<>(List.of(point(start)));
        for (Integer end = start; end != null && !used.get(end / 2); end = links.get(end ^ 1)) {
            used.set(end / 2);
            List<double[]> curve = curves.get(end / 2);
            for (int k = 1; k < curve.size(); k++) {
                chain.add(curve.get(end % 2 == 0 ? k : curve.size() - 1 - k));
            }
        }
        return chain;
    }
}
