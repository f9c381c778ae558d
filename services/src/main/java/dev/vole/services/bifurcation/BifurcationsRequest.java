package dev.vole.services.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.regimes.SimulatedStretch;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.OptionalInt;

/**
 * Asks for every branch of equilibria and every bifurcation over a range.
 *
 * @param subject the system
 * @param range the parameter to vary
 * @param cycles if cycles are to be followed too, the longest period for a map
 */
public record BifurcationsRequest(Subject subject, ParameterRange range, OptionalInt cycles)
        implements Request<BifurcationsResult> {
    @Override
    public BifurcationsResult run(Execution execution) {
        if (cycles.isPresent()) {
            subject.dynamics().require(Need.MIXING, "cycles");
        }
        Bifurcations found = Bifurcations.of(subject.whole(), range, execution);
        return new BifurcationsResult(
                subject,
                found,
                cycles.stream()
                        .mapToObj(period -> follow(found, period, execution))
                        .findFirst());
    }

    /** {@return the cycles that belong with branches already found, up to a period for a map} */
    public CycleFindings follow(Bifurcations found, int period, Execution execution) {
        CycleBifurcations followed = CycleBifurcations.of(subject.system(), found, period, execution);
        return new CycleFindings(
                subject,
                found,
                followed,
                period,
                new Regimes(
                        subject,
                        range,
                        followed.branches(),
                        SimulatedStretch.of(subject.system(), found, followed, execution)));
    }
}
