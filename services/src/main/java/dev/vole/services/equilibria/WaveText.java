package dev.vole.services.equilibria;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.space.FrontSpeed;
import dev.vole.analysis.space.UniformState;
import dev.vole.analysis.space.WaveGrowth;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What diffusion does to one uniform state, in words and in JSON.
 *
 * @param name its name
 * @param state the state
 */
public record WaveText(String name, UniformState state) {
    private static final int MODES_NAMED = 8;

    /** {@return its class on the habitat, in a few words} */
    public String kind() {
        if (state.stability() == Stability.SADDLE && state.mixed().attracting() == Verdict.HOLDS) {
            return "saddle (" + instability(state.waves().orElseThrow()) + ")";
        }
        return state.stability() == Stability.UNKNOWN ? "not differentiable" : Words.of(state.stability());
    }

    private static String instability(WaveGrowth waves) {
        return waves.dispersion().leading(waves.fastest().wavenumber()).rate().isReal()
                ? "Turing instability"
                : "wave instability";
    }

    /** {@return a paragraph, if it has a linearisation} */
    public Optional<String> paragraph() {
        return state.waves()
                .map(waves -> Stream.concat(
                                state.fronts().isEmpty() ? Stream.of(bands(waves), habitat(waves)) : Stream.empty(),
                                state.fronts().stream().map(this::front))
                        .filter(sentence -> !sentence.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    private String bands(WaveGrowth waves) {
        if (waves.bands().isEmpty()) {
            return "On " + name + " no wave grows.";
        }
        double fastest = waves.fastest().wavenumber();
        List<String> bands = waves.bands().stream()
                .map(band -> Double.isFinite(band.upper())
                        ? "from " + Numbers.brief(band.lower()) + " to " + Numbers.brief(band.upper())
                        : "above " + Numbers.brief(band.lower()))
                .toList();
        String opening = "On " + name + " the waves with wavenumbers " + Words.series(bands, "and") + " grow. ";
        if (Double.isInfinite(fastest)) {
            return opening
                    + (Dispersion.isIllPosed(waves.dispersion().diffusion())
                            ? "Ever shorter ones grow without bound, so the equations are ill-posed."
                            : "The shortest grow fastest, so a pattern has no length of its own.");
        }
        return opening
                + (fastest == 0
                        ? "Uniform perturbations grow fastest."
                        : "The fastest has the wavenumber " + Numbers.brief(fastest) + ", the wavelength "
                                + Numbers.brief(2 * Math.PI / fastest) + " and the growth rate "
                                + Numbers.brief(waves.fastest().growth())
                                + (waves.dispersion().leading(fastest).rate().isReal() ? "." : ", and oscillates."));
    }

    private static String habitat(WaveGrowth waves) {
        List<HabitatMode> unstable = waves.unstable();
        if (!unstable.isEmpty() && Double.isInfinite(waves.fastest().wavenumber())) {
            return "The habitat has countless unstable modes.";
        }
        if (unstable.isEmpty()) {
            return waves.bands().isEmpty() ? "" : "No mode of the habitat that varies in space lies among them.";
        }
        String count = waves.unstableCount().isPresent()
                ? Words.count(waves.unstableCount().getAsInt(), "unstable mode")
                : "countless unstable modes";
        return "The habitat has " + count + (waves.unstableCount().orElse(0) == 1 ? ": " : "; the fastest first, ")
                + Words.list(unstable.subList(0, Math.min(MODES_NAMED, unstable.size())))
                + (unstable.size() > MODES_NAMED ? " and more." : ".");
    }

    private String front(FrontSpeed front) {
        return "A front of " + Words.series(front.invaders(), "and") + " invades " + name + " at a speed of at least "
                + Numbers.brief(front.speed()) + ", by the linearisation.";
    }

    /** {@return its fields, which come before those of the mixed equilibrium} */
    public Json json() {
        Json json = Json.object()
                .put("state", state.mixed().state())
                .put("stability", state.stability())
                .put("mixed", state.mixed().stability())
                .put(
                        "fronts",
                        state.fronts().stream()
                                .map(front -> Json.object()
                                        .put("invaders", front.invaders())
                                        .put("leastSpeed", front.speed())
                                        .put("decay", front.decay()))
                                .toList());
        state.waves()
                .ifPresent(waves -> json.put("bands", waves.bands())
                        .put(
                                "fastest",
                                Json.object()
                                        .put("wavenumber", waves.fastest().wavenumber())
                                        .put("growth", waves.fastest().growth()))
                        .put("unstableModeCount", waves.unstableCount())
                        .put(
                                "unstableModes",
                                waves.unstable().stream()
                                        .map(mode -> json(mode)
                                                .put(
                                                        "eigenvalue",
                                                        waves.growth(mode).rate()))
                                        .toList()));
        return json;
    }

    /** {@return a mode's indices and wavenumber} */
    public static Json json(HabitatMode mode) {
        return Json.object().put("mode", mode.indices()).put("wavenumber", mode.wavenumber());
    }
}
