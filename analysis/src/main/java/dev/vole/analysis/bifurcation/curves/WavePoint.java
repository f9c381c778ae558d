package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.AmplitudeEquations;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.PatternForms;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A point of a curve of Turing points or of wave instabilities, with its test functions. */
final class WavePoint {
    /** A mode whose growth or frequency is below this share of the fastest rate has none. */
    private static final double CRITICAL = 1e-4;

    private final double across;
    private final double up;
    private final double[] state;
    private final Family family;
    private final Dispersion.Onset kind;
    private final double wavenumber;
    private final Optional<Dispersion> dispersion;

    WavePoint(TwoParameters plane, Face face, double[] point, Dispersion.Onset kind, double wavenumber) {
        this.across = TwoParameters.across(point);
        this.up = TwoParameters.up(point);
        this.state = face.expand(point);
        this.family = plane.through(point);
        this.kind = kind;
        this.wavenumber = wavenumber;
        this.dispersion = family.dispersion(state, across);
    }

    double wavenumber() {
        return wavenumber;
    }

    /** Whether it is a bifurcation, and not a wave whose two real eigenvalues add up to 0. */
    boolean isGenuine() {
        return dispersion.isPresent()
                && (kind == Dispersion.Onset.STATIONARY
                        || (critical().rate().im() > 0
                                && Math.abs(critical().growth())
                                        <= CRITICAL
                                                * dispersion
                                                        .get()
                                                        .at(wavenumber)
                                                        .fastestRate()));
    }

    boolean isAboutToTurnReal() {
        return kind == Dispersion.Onset.OSCILLATORY
                && critical().rate().im()
                        < CRITICAL * dispersion.orElseThrow().at(wavenumber).fastestRate();
    }

    private Mode critical() {
        return dispersion.orElseThrow().critical(kind, wavenumber);
    }

    /** The variables among which the wave is critical. */
    int[] group() {
        Dispersion whole = dispersion.orElseThrow();
        return Collections.min(
                whole.groups(),
                Comparator.comparingDouble(
                        group -> Math.abs(whole.of(group).test(kind, wavenumber).orElse(Double.POSITIVE_INFINITY))));
    }

    /** The growth of the least stable uniform oscillation. */
    double uniformOscillation() {
        return oscillation().map(Mode::growth).orElse(Double.NaN);
    }

    private Optional<Mode> oscillation() {
        return family.spectrum(state, across).modes().stream()
                .filter(mode -> mode.rate().im() > 0)
                .findFirst();
    }

    /** The growth of the least stable oscillating wave. */
    double waveOscillation() {
        return dispersion
                .flatMap(found -> found.onset(Dispersion.Onset.OSCILLATORY))
                .map(Dispersion.Peak::growth)
                .orElse(Double.NaN);
    }

    /** The coefficient that is positive where stripes are supercritical. */
    double saturation() {
        return forms().amplitudes().map(AmplitudeEquations::self).orElse(Double.NaN);
    }

    private PatternForms forms() {
        return new PatternForms(family, state, across, kind, wavenumber);
    }

    BifurcationCurve.Point asPoint() {
        return new BifurcationCurve.Point(
                across,
                up,
                family.system().state(state),
                forms().othersStable(),
                OptionalDouble.empty(),
                OptionalDouble.of(wavenumber));
    }

    CodimensionTwo as(CodimensionTwo.Type type) {
        Stream<Mode> modes = Stream.concat(
                Stream.of(critical()), oscillation().filter(mode -> type == CodimensionTwo.Type.TURING_HOPF).stream());
        return new CodimensionTwo(
                type,
                across,
                up,
                family.system().state(state),
                1,
                modes.map(mode -> new Eigenvalue(0, Math.abs(mode.rate().im()))).toList(),
                OptionalDouble.empty(),
                Map.of("wavenumber", wavenumber));
    }
}
