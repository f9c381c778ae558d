package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.ModeThreshold;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.PatternForms;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.SignChanges;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.analysis.stability.HabitatModes;
import dev.vole.analysis.stability.Mode;
import dev.vole.model.Habitat;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where waves begin to grow in one way on a branch of uniform states: in unbounded space, and in the habitat. */
final class WaveScan {
    /** A test function is differenced over this share of a step. */
    private static final double ASIDE = 1e-3;

    /** The modes that are followed on each side of a wave that sets in. A line has few, and gets twice as many in all. */
    private static final int MODES_BESIDE = 6;

    /** Another mode grows too if it does by more than this share of the fastest rate. */
    private static final double UNSTABLE = 1e-9;

    private final Family family;
    private final Face face;
    private final Curve curve;
    private final Habitat habitat;
    private final Dispersion.Onset kind;
    private final Map<Double, Optional<Dispersion>> dispersions = new HashMap<>();
    private final Map<Double, Optional<Dispersion.Peak>> onsets = new HashMap<>();

    WaveScan(Family family, Face face, Curve curve, Habitat habitat, Dispersion.Onset kind) {
        this.family = family;
        this.face = face;
        this.curve = curve;
        this.habitat = habitat;
        this.kind = kind;
    }

    /** Those of unbounded space, by their position on the curve. With no peak, the test function is that of a stable state. */
    Map<Double, Bifurcation> bifurcations() {
        DoubleUnaryOperator test = position -> onset(position)
                .map(Dispersion.Peak::growth)
                .or(() -> dispersion(position).map(found -> -found.at(0).fastestRate()))
                .orElse(Double.NaN);
        Map<Double, Bifurcation> found = new TreeMap<>();
        for (double position : SignChanges.zeros(curve, test)) {
            onset(position)
                    .filter(peak -> isWellPosedAbout(position))
                    .ifPresent(peak -> found.put(
                            position,
                            new PatternForms(family, state(position), value(position), kind, peak.wavenumber())
                                    .classify(slope(test, position))));
        }
        return found;
    }

    /** Those of the modes nearest to the wave that sets in: first where the habitat's first one does, and then ever further past. */
    List<ModeThreshold> thresholds() {
        DoubleUnaryOperator first = position -> beside(position, 1).stream()
                .mapToDouble(mode -> test(position, mode.indices()))
                .max()
                .orElse(Double.NaN);
        List<Double> zeros = SignChanges.zeros(curve, first);
        double[] atNodes = Doubles.of(curve.nodes().size(), first::applyAsDouble);
        Stream<Double> past = IntStream.range(0, atNodes.length)
                .boxed()
                .filter(node -> atNodes[node] > 0)
                .sorted(Comparator.comparingDouble(node -> atNodes[node]))
                .map(Double::valueOf);
        return Stream.concat(
                        zeros.stream().map(position -> beside(position, 1)),
                        Stream.concat(zeros.stream(), past).map(position -> beside(position, MODES_BESIDE)))
                .flatMap(List::stream)
                .map(HabitatMode::indices)
                .distinct()
                .limit(4L * MODES_BESIDE / habitat.sides().size())
                .flatMap(this::thresholdsOf)
                .toList();
    }

    /** A uniform oscillation has no peak, and is followed by the longest waves. */
    private List<HabitatMode> beside(double position, int each) {
        double wavenumber = onset(position).map(Dispersion.Peak::wavenumber).orElse(0.0);
        return Double.isFinite(wavenumber) ? modes(position).near(wavenumber, each) : List.of();
    }

    /** On a state that has an unstable real mode without diffusion, the waves would only add to that. */
    private Stream<ModeThreshold> thresholdsOf(List<Integer> indices) {
        DoubleUnaryOperator test = position -> test(position, indices);
        return SignChanges.zeros(curve, test).stream()
                .filter(this::isWellPosedAbout)
                .filter(position -> uniformModes(position)
                        .noneMatch(own -> own.sign() > 0 && own.rate().isReal()))
                .map(position -> {
                    Dispersion dispersion = dispersion(position).orElseThrow();
                    HabitatMode mode = modes(position).mode(indices);
                    return new ModeThreshold(
                            value(position),
                            family.system().state(state(position)),
                            mode,
                            Math.abs(dispersion
                                    .critical(kind, mode.wavenumber())
                                    .rate()
                                    .im()),
                            slope(test, position) > 0 ? Side.ABOVE : Side.BELOW,
                            uniformModes(position).allMatch(own -> own.sign() < 0) && noneGrows(dispersion, position));
                });
    }

    /** Where the equations turn ill-posed the shortest waves begin to grow too, but no pattern comes of that. */
    private boolean isWellPosedAbout(double position) {
        return Stream.of(Math.max(0, position - ASIDE), Math.min(curve.nodes().size() - 1, position + ASIDE))
                .flatMap(beside -> dispersion(beside).stream())
                .noneMatch(found -> Dispersion.isIllPosed(found.diffusion()));
    }

    private Stream<Mode> uniformModes(double position) {
        return family.spectrum(state(position), value(position)).modes().stream();
    }

    private boolean noneGrows(Dispersion dispersion, double position) {
        return dispersion.peaks().stream()
                .flatMap(peak -> modes(position).near(peak.wavenumber(), 1).stream())
                .allMatch(mode -> dispersion.leading(mode.wavenumber()).growth()
                        < UNSTABLE * dispersion.at(0).fastestRate());
    }

    private double test(double position, List<Integer> indices) {
        return dispersion(position)
                .map(found -> found.test(kind, modes(position).mode(indices).wavenumber())
                        .orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** The derivative of a test function by the parameter. */
    private double slope(DoubleUnaryOperator test, double position) {
        double before = Math.max(0, position - ASIDE);
        double after = Math.min(curve.nodes().size() - 1, position + ASIDE);
        return (test.applyAsDouble(after) - test.applyAsDouble(before)) / (value(after) - value(before));
    }

    private Optional<Dispersion.Peak> onset(double position) {
        return onsets.computeIfAbsent(position, key -> dispersion(position).flatMap(found -> found.onset(kind)));
    }

    private Optional<Dispersion> dispersion(double position) {
        return dispersions.computeIfAbsent(position, key -> family.dispersion(state(position), value(position)));
    }

    private HabitatModes modes(double position) {
        Map<String, Double> values = family.system().valuesByName();
        values.put(family.range().name(), value(position));
        return new HabitatModes(habitat.extent(values), habitat.periodic());
    }

    private double[] state(double position) {
        return face.expand(curve.pointAt(position));
    }

    private double value(double position) {
        double[] point = curve.pointAt(position);
        return point[point.length - 1];
    }
}
