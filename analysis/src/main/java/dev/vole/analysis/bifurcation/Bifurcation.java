package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.State;
import java.util.Optional;

/**
 * A point at which an equilibrium's stability changes.
 *
 * @param type what happens
 * @param value the parameter's value
 * @param state the equilibrium
 * @param spectrum its linear behaviour
 * @param critical the mode on the stability boundary; of a pair, the one with positive imaginary part
 * @param normalForm the direction of the bifurcation
 * @param spurious whether the branch belongs to a discretisation and not to the flow
 * @param othersStable whether all other directions are stable, so that an attractor changes here
 * @param bornStable whether the orbit that is born here is stable. At 0/0 it may not be, although an attractor changes
 * @param wave the wave that sets in, if the type is spatial; the spectrum is then that of this wave
 */
public record Bifurcation(
        BifurcationType type,
        double value,
        State state,
        Spectrum spectrum,
        Mode critical,
        NormalForm normalForm,
        boolean spurious,
        boolean othersStable,
        boolean bornStable,
        Optional<CriticalWave> wave) {
    /**
     * Creates a bifurcation whose critical mode is uniform.
     *
     * @param type what happens
     * @param value the parameter's value
     * @param state the equilibrium
     * @param spectrum its linear behaviour
     * @param critical the mode on the stability boundary; of a pair, the one with positive imaginary part
     * @param normalForm the direction of the bifurcation
     * @param spurious whether the branch belongs to a discretisation and not to the flow
     * @param othersStable whether all other directions are stable
     * @param bornStable whether the orbit that is born here is stable
     */
    public Bifurcation(
            BifurcationType type,
            double value,
            State state,
            Spectrum spectrum,
            Mode critical,
            NormalForm normalForm,
            boolean spurious,
            boolean othersStable,
            boolean bornStable) {
        this(type, value, state, spectrum, critical, normalForm, spurious, othersStable, bornStable, Optional.empty());
    }
    /**
     * Creates a bifurcation whose other directions are judged by their modes.
     *
     * @param type what happens
     * @param value the parameter's value
     * @param state the equilibrium
     * @param spectrum its linear behaviour
     * @param critical the mode on the stability boundary; of a pair, the one with positive imaginary part
     * @param normalForm the direction of the bifurcation
     * @param spurious whether the branch belongs to a discretisation and not to the flow
     */
    public Bifurcation(
            BifurcationType type,
            double value,
            State state,
            Spectrum spectrum,
            Mode critical,
            NormalForm normalForm,
            boolean spurious) {
        this(
                type,
                value,
                state,
                spectrum,
                critical,
                normalForm,
                spurious,
                spectrum.modes().stream().allMatch(mode -> mode.growth() < 0 || mode.growth() == critical.growth()));
    }

    /** The new orbit is stable if it is supercritical, and the other directions are. */
    private Bifurcation(
            BifurcationType type,
            double value,
            State state,
            Spectrum spectrum,
            Mode critical,
            NormalForm normalForm,
            boolean spurious,
            boolean othersStable) {
        this(
                type,
                value,
                state,
                spectrum,
                critical,
                normalForm,
                spurious,
                othersStable,
                othersStable && normalForm.criticality().equals(Optional.of(Criticality.SUPERCRITICAL)));
    }

    /** {@return the angle per step, or per unit time in a flow, through which the critical mode turns} */
    public double frequency() {
        Eigenvalue eigenvalue = spectrum.eigenvalue(critical);
        return spectrum.step() == 0 ? eigenvalue.im() : Math.atan2(eigenvalue.im(), eigenvalue.re());
    }
}
