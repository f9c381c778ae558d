package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.ModeThreshold;
import dev.vole.analysis.stability.Posedness;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.equilibria.WaveText;
import dev.vole.services.input.Subject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What diffusion adds to the bifurcations of a model: the critical waves, and the thresholds of the habitat's own modes. */
record WaveFindings(Subject subject, Bifurcations bifurcations) {
    private static final int SHOWN = 12;

    List<Part> findings() {
        if (subject.whole().inSpace().isEmpty()) {
            return List.of();
        }
        List<ModeThreshold> all = bifurcations.modes();
        String opening = "Stability is meant in unbounded space, where every wave fits."
                + illPosed().stream()
                        .map(part -> " For " + bifurcations.range().name() + " from " + Numbers.brief(part.lower())
                                + " to " + Numbers.brief(part.upper())
                                + " cross-diffusion makes the equations ill-posed, and nothing is stable.")
                        .collect(Collectors.joining());
        if (all.isEmpty()) {
            return List.of(new Part.Text(opening + " No mode of the habitat was found to change stability."));
        }
        List<ModeThreshold> shown = all.stream()
                .sorted(Comparator.comparingDouble(this::remoteness))
                .limit(SHOWN)
                .sorted(Comparator.comparingDouble(ModeThreshold::value))
                .toList();
        return List.of(
                new Part.Text(opening + " The habitat has only its own modes. The least stable of them change here"
                        + (shown.size() < all.size() ? ", and the JSON result lists more:" : ":")),
                new Part.Grid(Table.of(
                        List.of(
                                "mode",
                                "wavenumber",
                                bifurcations.range().name(),
                                "grows",
                                "frequency",
                                "the state changes stability"),
                        shown.stream()
                                .map(threshold -> Table.row(
                                        threshold.mode().toString(),
                                        threshold.mode().wavenumber(),
                                        Numbers.rounded(threshold.value(), 10),
                                        threshold.unstable(),
                                        threshold.frequency(),
                                        threshold.othersStable() ? "yes" : "no"))
                                .toList())));
    }

    private List<Interval> illPosed() {
        return new Posedness(subject.whole().inSpace().orElseThrow()).failures(bifurcations.range());
    }

    /** How far a mode's threshold is from the nearest onset of instability. */
    private double remoteness(ModeThreshold threshold) {
        return DoubleStream.concat(
                        bifurcations.modes().stream()
                                .filter(ModeThreshold::othersStable)
                                .mapToDouble(ModeThreshold::value),
                        bifurcations.points().stream().mapToDouble(Bifurcation::value))
                .map(onset -> Math.abs(onset - threshold.value()))
                .min()
                .orElse(0);
    }

    Json json() {
        return subject.whole().inSpace().isEmpty()
                ? Json.object()
                : modes(bifurcations.modes().stream()).put("illPosed", illPosed());
    }

    private static Json modes(Stream<ModeThreshold> thresholds) {
        return Json.object()
                .put(
                        "modes",
                        thresholds
                                .map(threshold -> WaveText.json(threshold.mode())
                                        .put("value", threshold.value())
                                        .put("state", threshold.state())
                                        .put("frequency", threshold.frequency())
                                        .put("side", threshold.unstable())
                                        .put("attracting", threshold.othersStable()))
                                .toList());
    }

    /** The fields of one bifurcation, with the thresholds of its kind that are nearer to it than to any other. */
    Json json(Bifurcation point) {
        if (point.wave().isEmpty()) {
            return Json.object();
        }
        PatternNarration ranges = new PatternNarration(bifurcations.range().name(), point);
        return Json.object()
                .put("wavenumber", point.wave().get().wavenumber())
                .put(
                        "amplitudeEquations",
                        point.wave()
                                .get()
                                .amplitudes()
                                .map(found -> Json.object()
                                        .put("direction", found.direction())
                                        .put("h", found.quadratic())
                                        .put("g1", found.self())
                                        .put("g2", found.cross())
                                        .put("stripes", found.stripes().map(ranges::values))
                                        .put("hexagons", found.hexagons().map(ranges::values))
                                        .put("spots", ranges.variables(found, true))
                                        .put("holes", ranges.variables(found, false))))
                .merge(modes(bifurcations.modes().stream()
                        .filter(threshold -> owner(threshold).equals(Optional.of(point)))));
    }

    private Optional<Bifurcation> owner(ModeThreshold threshold) {
        return bifurcations.points().stream()
                .filter(point -> point.type().isSpatial() && point.type().oscillates() == (threshold.frequency() > 0))
                .min(Comparator.comparingDouble(point -> Math.abs(point.value() - threshold.value())));
    }
}
