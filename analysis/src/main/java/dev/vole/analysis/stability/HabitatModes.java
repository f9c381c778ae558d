package dev.vole.analysis.stability;

import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The waves that fit a habitat, without the uniform one.
 *
 * @param extent the range of each coordinate
 * @param periodic whether opposite edges are joined
 */
public record HabitatModes(List<Interval> extent, boolean periodic) {
    /** With more indices than this along the shorter side, the wavenumbers lie so close that the rest add nothing. */
    private static final int MAX_INDEX = 2000;

    /** Wavenumbers that differ by less than this share are one, as those of (3, 4) and (5, 0) on a square. */
    private static final double SAME = 1e-12;

    /**
     * {@return those of a model's habitat}
     *
     * @param model the model, at its current values
     */
    public static HabitatModes of(ReactionDiffusion model) {
        return new HabitatModes(model.extent(), model.habitat().periodic());
    }

    private double unit(int direction) {
        return (periodic ? 2 : 1) * Math.PI / extent.get(direction).width();
    }

    /**
     * {@return one mode}
     *
     * @param indices its index in each direction
     */
    public HabitatMode mode(List<Integer> indices) {
        return new HabitatMode(indices, Doubles.norm(Doubles.of(indices.size(), d -> indices.get(d) * unit(d))));
    }

    /**
     * {@return the modes nearest to a wavenumber on either side, the nearest first, with one for each wavenumber}
     *
     * @param wavenumber the wavenumber; an infinite one stands for very short waves
     * @param each how many at most on each side
     */
    public List<HabitatMode> near(double wavenumber, int each) {
        int along = longest();
        double target = Math.min(wavenumber, unit(along) * Integer.MAX_VALUE / 4);
        TreeSet<HabitatMode> all =
                new TreeSet<>((one, other) -> Math.abs(one.wavenumber() - other.wavenumber()) <= SAME * one.wavenumber()
                        ? 0
                        : Double.compare(one.wavenumber(), other.wavenumber()));
        for (int across = 0; across <= rows(target) + (extent.size() - 1) * each; across++) {
            int middle = (int) reach(target, across);
            for (int index = Math.max(across == 0 ? 1 : 0, middle - each); index <= middle + each; index++) {
                all.add(mode(
                        extent.size() == 1
                                ? List.of(index)
                                : along == 0 ? List.of(index, across) : List.of(across, index)));
            }
        }
        HabitatMode there = new HabitatMode(List.of(), target);
        return Stream.concat(
                        all.headSet(there, false).descendingSet().stream().limit(each),
                        all.tailSet(there, true).stream().limit(each))
                .sorted(Comparator.comparingDouble(mode -> Math.abs(mode.wavenumber() - target)))
                .toList();
    }

    /**
     * {@return how many modes have their wavenumbers in a band, unless they are too many to count}
     *
     * @param band the band
     */
    public OptionalInt count(Interval band) {
        double count = rows(band.upper()) < MAX_INDEX ? below(band.upper()) - below(band.lower()) : Double.NaN;
        return count < Integer.MAX_VALUE ? OptionalInt.of((int) count) : OptionalInt.empty();
    }

    private double below(double wavenumber) {
        return IntStream.rangeClosed(0, rows(wavenumber))
                .mapToDouble(across -> Math.floor(reach(wavenumber, across)) + 1)
                .sum();
    }

    private int longest() {
        return extent.size() > 1 && unit(1) < unit(0) ? 1 : 0;
    }

    /** The largest index along the shorter side that a wavenumber allows. */
    private int rows(double wavenumber) {
        return extent.size() == 1 ? 0 : (int) Math.min(MAX_INDEX, wavenumber / unit(1 - longest()));
    }

    /** The index along the longer side that makes up a wavenumber with one along the shorter. */
    private double reach(double wavenumber, int across) {
        double part = across == 0 ? 0 : across * unit(1 - longest());
        return Math.sqrt(Math.max(0, wavenumber * wavenumber - part * part)) / unit(longest());
    }
}
