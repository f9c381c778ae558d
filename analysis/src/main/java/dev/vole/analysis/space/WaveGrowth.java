package dev.vole.analysis.space;

import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.analysis.stability.HabitatModes;
import dev.vole.analysis.stability.Mode;
import dev.vole.model.interval.Interval;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The perturbations of a uniform state that vary in space.
 *
 * @param dispersion how each grows
 * @param bands the wavenumbers that grow in unbounded space
 * @param fastest the wave that grows fastest or decays slowest there, which may be the uniform one
 * @param modes the least stable modes of the habitat, the least stable first, with one for each wavenumber
 * @param unstableCount the number of all its modes that grow, the uniform one aside, unless they are too many to count
 */
public record WaveGrowth(
        Dispersion dispersion,
        List<Interval> bands,
        Dispersion.Peak fastest,
        List<HabitatMode> modes,
        OptionalInt unstableCount) {
    /** The modes that are listed. */
    private static final int LISTED = 40;

    /** Between two peaks growth falls and then rises, so the least stable modes are those nearest to the peaks. */
    static WaveGrowth of(Dispersion dispersion, HabitatModes habitat) {
        List<Dispersion.Peak> peaks = Stream.concat(
                        Stream.of(new Dispersion.Peak(0, dispersion.leading(0).growth())), dispersion.peaks().stream())
                .toList();
        List<Interval> bands = dispersion.unstableBands();
        List<OptionalInt> counts = bands.stream().map(habitat::count).toList();
        return new WaveGrowth(
                dispersion,
                bands,
                Collections.max(peaks, Comparator.comparingDouble(Dispersion.Peak::growth)),
                peaks.stream()
                        .map(peak -> Double.isFinite(peak.wavenumber()) ? peak.wavenumber() : beyond(bands))
                        .flatMap(wavenumber -> habitat.near(wavenumber, LISTED).stream())
                        .distinct()
                        .map(mode -> Map.entry(
                                mode, -dispersion.leading(mode.wavenumber()).growth()))
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .limit(LISTED)
                        .toList(),
                counts.stream().allMatch(OptionalInt::isPresent)
                        ? OptionalInt.of(
                                counts.stream().mapToInt(OptionalInt::getAsInt).sum())
                        : OptionalInt.empty());
    }

    /** Where growth rises without end, no mode is the least stable, and those past the start of the last band stand in. */
    private static double beyond(List<Interval> bands) {
        return bands.isEmpty() ? 0 : 2 * bands.get(bands.size() - 1).lower();
    }

    /** {@return the least stable mode of the habitat} */
    public HabitatMode leastStable() {
        return modes.get(0);
    }

    /** {@return those of its modes that grow} */
    public List<HabitatMode> unstable() {
        return modes.stream().filter(mode -> growth(mode).sign() > 0).toList();
    }

    /**
     * {@return the leading eigenvalue of a mode of the habitat}
     *
     * @param mode the mode
     */
    public Mode growth(HabitatMode mode) {
        return dispersion.leading(mode.wavenumber());
    }
}
