package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Names the homoclinic orbit or heteroclinic loop in which a branch of limit cycles ends as its period grows. */
final class ConnectingOrbits {
    private final Flow flow;
    private final Bifurcations equilibria;
    private final ParameterRange range;
    private final double[] typical;

    ConnectingOrbits(Flow flow, Bifurcations equilibria, double[] typical) {
        this.flow = flow;
        this.equilibria = equilibria;
        this.range = equilibria.range();
        this.typical = typical;
    }

    /** The cycle lingers at a saddle, or at the ghost of a fold, whose value is then the exact one. */
    Optional<CycleBifurcation> at(LimitCycleContinuation walk, CycleBranch.Point last) {
        double[] slowest = walk.slowest().toArray();
        Predicate<State> isThere =
                state -> Doubles.distance(state.toArray(), slowest, typical) < LimitCycleContinuation.LINGERING;
        boolean attracting = walk.points.stream()
                .map(CycleBranch.Point::stability)
                .filter(known -> known != Stability.UNKNOWN)
                .reduce((earlier, later) -> later)
                .equals(Optional.of(Stability.SINK));
        Equilibria rests = Equilibria.survey(flow.withParameter(range.name(), last.value()));
        // A loop can also pass through a state with no hyperbolic modes, as where all die out.
        List<State> saddles = Stream.concat(
                        rests.points().stream()
                                .filter(point ->
                                        point.stability() != Stability.SOURCE && point.attracting() != Verdict.HOLDS)
                                .map(Equilibrium::state),
                        rests.singularPoints().stream())
                .toList();
        boolean several = saddles.stream().filter(isThere.negate()).anyMatch(walk::closesIn);
        return Stream.concat(
                        equilibria.points().stream()
                                .filter(point -> point.type() == BifurcationType.FOLD
                                        && Math.abs(point.value() - last.value())
                                                < CycleEnds.NEAR
                                                        * range.interval().width()
                                        && last.period()
                                                > 50 * walk.points.get(0).period())
                                .map(point -> Map.entry(point.value(), point.state())),
                        saddles.stream().map(saddle -> Map.entry(last.value(), saddle)))
                .filter(met -> isThere.test(met.getValue()))
                .findFirst()
                .map(met -> new CycleBifurcation(
                        several ? BifurcationType.HETEROCLINIC : BifurcationType.HOMOCLINIC,
                        met.getKey(),
                        met.getValue(),
                        Double.POSITIVE_INFINITY,
                        List.of(),
                        attracting,
                        Optional.empty()));
    }
}
