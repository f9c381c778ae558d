package dev.vole.analysis.dynamics;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Expr;
import dev.vole.schemes.stepper.Stepper;
import java.util.Collection;
import java.util.Optional;

/**
 * A model as analyses see it: the spectrum at its rest states, a stepper for its orbits, and a clear refusal of whatever
 * it cannot give. An analysis says what it {@linkplain Need needs}, and never asks which kind of model it has.
 */
public final class Dynamics {
    private final ModelSystem system;
    private final Optional<Flow> flow;
    private final Optional<DiscreteMap> map;

    private Dynamics(ModelSystem whole) {
        this.system = whole.events().isEmpty() ? whole.skeleton() : whole;
        this.flow = system instanceof Flow ordinary ? Optional.of(ordinary) : Optional.empty();
        this.map = system instanceof DiscreteMap rule ? Optional.of(rule) : Optional.empty();
    }

    /** {@return the dynamics of a flow, with any events, or of a map} */
    public static Dynamics of(ModelSystem system) {
        return new Dynamics(system);
    }

    /** {@return whether the model can give what an analysis needs} */
    public boolean has(Need need) {
        return switch (need) {
            case REST_STATES -> has(Need.EQUATIONS) && !system.isForced();
            case TANGENTS -> true;
            case CONTINUITY -> has(Need.EQUATIONS) && flow.filter(Jumps::in).isEmpty();
            case EQUATIONS -> system.events().isEmpty();
            case FLOW -> flow.isPresent();
            case MAP -> map.isPresent();
        };
    }

    /**
     * Refuses work that the model cannot support.
     *
     * @param need what the work needs
     * @param work its name, in the plural
     * @throws InvalidInputException if the work makes no sense for this model
     * @throws NoAnswerException if it does, but its rates jump
     */
    public void require(Need need, String work) {
        if (!has(need)) {
            if (!has(Need.EQUATIONS)) {
                throw eventsRefuse(work);
            }
            throw switch (need) {
                case REST_STATES ->
                    new InvalidInputException(
                            "the equations depend on time t, so they have no " + work
                                    + "; simulate them, or if the forcing is periodic find their periodic solutions with 'vole equilibria'");
                case TANGENTS, CONTINUITY ->
                    new NoAnswerException(work
                            + " need continuous rates, and these jump at a step function; 'vole attractors' gives those"
                            + " of a stable cycle, and 'vole bifurcations --at SECTION' follows it as a fixed point");
                case EQUATIONS -> eventsRefuse(work);
                case FLOW -> new InvalidInputException(work + " need a flow, and this model is already a map");
                case MAP ->
                    new InvalidInputException(work + " need a map; take that of a section, as with --at 'peaks "
                            + system.skeleton().variableNames().get(0)
                            + "', or discretise the flow, as with --scheme euler --dt 0.1");
            };
        }
    }

    private InvalidInputException eventsRefuse(String work) {
        boolean pulsed = system.events().stream().allMatch(Event.Pulse.class::isInstance);
        return new InvalidInputException("this model has events ('" + (pulsed ? "every" : "when") + "'), which " + work
                + " would leave out; simulate, diagram, lyapunov and attractors follow them,"
                + (pulsed ? "" : " and so does bifurcations --at SECTION,")
                + " or remove them to study the flow between them");
    }

    /** {@return the stepper of its orbits} */
    public Stepper stepper() {
        return Stepper.of(system);
    }

    /**
     * {@return the spectra at its rest states, for all values of the varied parameters and the current values of the others}
     *
     * @throws InvalidInputException if it has no rest states
     */
    public Spectra spectra(Collection<Expr> varied) {
        require(Need.REST_STATES, "equilibria");
        return new JacobianSpectra(new Linearization(system.skeleton(), varied));
    }

    /** {@return its equations, if it has {@link Need#FLOW}} */
    public Optional<Flow> flow() {
        return flow;
    }

    /** {@return its flow or map if that is the whole model, or the refusal of some work as by {@link #require}} */
    public DynamicalSystem requireEquations(String work) {
        require(Need.EQUATIONS, work);
        return system.skeleton();
    }

    /** {@return its differential equations, or the refusal of some work as by {@link #require}} */
    public Flow requireFlow(String work) {
        require(Need.FLOW, work);
        return flow.orElseThrow();
    }

    /** {@return its differential equations with any events, or the refusal of some work as by {@link #require}} */
    public HybridFlow requireContinuous(String work) {
        return HybridFlow.of(new Dynamics(system.skeleton()).requireFlow(work), system.events());
    }

    /** {@return its map, or the refusal of some work as by {@link #require}} */
    public DiscreteMap requireMap(String work) {
        require(Need.MAP, work);
        return map.orElseThrow();
    }
}
