package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.AmplitudeEquations;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CriticalWave;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What sets in at a Turing point or a wave instability, in words and as ranges of the parameter. */
record PatternNarration(String parameter, Bifurcation point) {
    /** Amplitude equations are trusted while a pattern moves no variable by more than this share of its uniform value. */
    private static final double SMALL = 0.5;

    /** The crests of three waves of amplitude A add up to this many times A. */
    private static final int CRESTS = 6;

    String text() {
        CriticalWave wave = point.wave().orElseThrow();
        if (wave.wavenumber() == 0) {
            return "The longest waves grow first, since a total is conserved; what they become is unknown.";
        }
        if (Double.isInfinite(wave.wavenumber())) {
            return "The shortest waves grow first, since a species does not move, so a pattern has no length of its own.";
        }
        return "The critical wave has the wavenumber " + Numbers.rounded(wave.wavenumber(), 8) + " and the wavelength "
                + Numbers.brief(2 * Math.PI / wave.wavenumber())
                + (point.type() == BifurcationType.WAVE
                        ? ", and oscillates with a period of " + Numbers.brief(2 * Math.PI / point.frequency())
                                + ". Whether waves of small amplitude travel or stand, and on which side, is unknown."
                        : wave.amplitudes().map(this::patterns).orElse(". On which side stripes exist is unknown."));
    }

    private String patterns(AmplitudeEquations amplitudes) {
        String side = point.normalForm().side().map(Words::of).orElse("beside");
        String stripes = ". Stripes of small amplitude exist for " + parameter + " just " + side + " this value, and "
                + (point.bornStable() ? "on a line they are stable." : "are unstable.");
        if (!point.othersStable()) {
            return stripes;
        }
        List<String> ranges = Stream.of(
                        amplitudes
                                .hexagons()
                                .map(range -> "hexagons (" + hexagons(amplitudes) + ") are stable " + where(range)),
                        amplitudes
                                .stripes()
                                .filter(range -> isNear(range.lower()))
                                .map(range -> "stripes are stable " + where(range)))
                .flatMap(Optional::stream)
                .toList();
        return stripes + " In a plane, by the amplitude equations, "
                + (ranges.isEmpty()
                        ? "no pattern of small amplitude is stable."
                        : Words.series(ranges, "and") + "." + caveat(amplitudes));
    }

    private String hexagons(AmplitudeEquations amplitudes) {
        return Stream.of(true, false)
                .filter(spots -> !variables(amplitudes, spots).isEmpty())
                .map(spots -> (spots ? "spots of " : "holes in ") + Words.series(variables(amplitudes, spots), "and"))
                .collect(Collectors.joining(", "));
    }

    /** The variables that have spots, or those that have holes. */
    List<String> variables(AmplitudeEquations amplitudes, boolean spots) {
        List<String> names = point.state().names();
        return IntStream.range(0, names.size())
                .filter(i ->
                        amplitudes.direction().get(i) * amplitudes.quadratic() != 0 && amplitudes.hasSpots(i) == spots)
                .mapToObj(names::get)
                .toList();
    }

    /** A first-order estimate that would double the parameter, or change its sign, is not worth printing. */
    private boolean isNear(double growth) {
        return point.value() == 0
                || Math.abs(values(Interval.point(growth)).lower() - point.value()) < Math.abs(point.value());
    }

    private String where(Interval growth) {
        if (!isNear(growth.lower())) {
            return "on both sides of this value";
        }
        Interval values =
                values(isNear(growth.upper()) ? growth : new Interval(growth.lower(), Double.POSITIVE_INFINITY));
        return "for " + parameter
                + (values.isBounded()
                        ? " from " + Numbers.rounded(values.lower(), 5) + " to " + Numbers.rounded(values.upper(), 5)
                        : Double.isFinite(values.lower())
                                ? " above " + Numbers.rounded(values.lower(), 5)
                                : " below " + Numbers.rounded(values.upper(), 5));
    }

    /** The values of the parameter at which the critical wave has some growth rates, to first order. */
    Interval values(Interval growth) {
        double speed = point.normalForm().transversality().orElseThrow();
        double one = point.value() + growth.lower() / speed;
        double other = point.value() + growth.upper() / speed;
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    private String caveat(AmplitudeEquations amplitudes) {
        double swing = amplitudes
                .hexagons()
                .map(range -> swing(amplitudes, Double.isFinite(range.upper()) ? range.upper() : 0))
                .orElse(0.0);
        return swing > SMALL
                ? " The hexagons there are not small, so these ranges are only a guide; simulate to be sure."
                : " That holds near this point.";
    }

    /** The largest change that the hexagons make in a variable, relative to its uniform value where that is not 0. */
    private double swing(AmplitudeEquations amplitudes, double growth) {
        double[] state = point.state().toArray();
        return CRESTS
                * amplitudes.hexagonAmplitude(growth)
                * Doubles.largest(Doubles.of(
                        state.length,
                        i -> state[i] == 0 ? 0 : amplitudes.direction().get(i) / state[i]));
    }
}
