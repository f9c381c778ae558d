package dev.vole.analysis.dynamics;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.ReactionDiffusion;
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
        this.system = whole.isPlain() ? whole.skeleton() : whole;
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
            case REST_STATES ->
                system.events().isEmpty()
                        && !system.isForced()
                        && system.inSpace().stream()
                                .allMatch(space -> space.isHomogeneous() && !Jumps.in(space.skeleton()));
            case TANGENTS, MIXING -> system.inSpace().isEmpty() && has(Need.PRESENT);
            case PRESENT -> system.delayed().isEmpty();
            case CONTINUITY -> has(Need.EQUATIONS) && flow.filter(Jumps::in).isEmpty();
            case EQUATIONS -> system.isPlain();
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
            if (system.inSpace().isPresent()) {
                throw spaceRefuses(system.inSpace().get(), need, work);
            }
            if (!has(Need.PRESENT)) {
                throw new InvalidInputException(
                        need == Need.REST_STATES
                                ? "these equations with delays depend on time t, so they have no " + work
                                        + "; 'vole simulate' follows them"
                                : "this model has delays, which " + work
                                        + " would leave out; simulate, equilibria, bifurcations and formulas allow for them");
            }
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
                case EQUATIONS, MIXING, PRESENT -> eventsRefuse(work);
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

    private static InvalidInputException spaceRefuses(ReactionDiffusion space, Need need, String work) {
        if (need != Need.REST_STATES) {
            return new InvalidInputException("this model has diffusion ('laplacian'), which " + work
                    + " would leave out; simulate, equilibria, bifurcations, curves, formulas and consistency allow for it,"
                    + " or remove it and the line 'space' to study the mixed populations");
        }
        String cause = !space.isHomogeneous()
                ? "vary in space"
                : space.isForced() ? "depend on time t" : "jump at a step function";
        return new InvalidInputException("the reactions of this model with diffusion " + cause
                + ", so there is no linear analysis of its uniform states; 'vole simulate' follows it");
    }

    /**
     * {@return the stepper of its orbits}
     *
     * @throws InvalidInputException if its state is a field
     */
    public Stepper stepper() {
        require(Need.MIXING, "the orbits of this analysis");
        return Stepper.of(system);
    }

    /**
     * {@return the spectra at its rest states, for all values of the varied parameters and the current values of the others}
     *
     * @throws InvalidInputException if it has no rest states
     */
    public Spectra spectra(Collection<Expr> varied) {
        require(Need.REST_STATES, "equilibria");
        Spectra uniform = new JacobianSpectra(new Linearization(system.skeleton(), varied));
        return system.inSpace()
                .<Spectra>map(space -> new DiffusionSpectra(uniform, space, varied))
                .or(() -> system.delayed().map(delayed -> new DelaySpectra(uniform, delayed, varied)))
                .orElse(uniform);
    }

    /** {@return whether time passes in steps} */
    public boolean isDiscrete() {
        return map.isPresent();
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
        require(Need.MIXING, work);
        return HybridFlow.of(new Dynamics(system.skeleton()).requireFlow(work), system.events());
    }

    /** {@return its map, or the refusal of some work as by {@link #require}} */
    public DiscreteMap requireMap(String work) {
        require(Need.MAP, work);
        return map.orElseThrow();
    }
}
