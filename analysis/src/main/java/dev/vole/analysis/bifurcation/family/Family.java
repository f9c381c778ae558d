package dev.vole.analysis.bifurcation.family;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attraction.Attraction;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.linear.CharacteristicMatrix;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.analysis.taylor.Taylor;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A system with one parameter free over a range. */
public final class Family {
    /** A branch cannot be followed all the way into 0/0, but comes within this share of the typical sizes. */
    private static final double VANISHING = 1e-3;

    private final DynamicalSystem system;
    private final ParameterRange range;
    private final Expr parameter;
    private final Linearization linearization;

    /** Absent species whose mode is neutral all along a branch, and is made stable so that it hides no other. */
    private final List<Integer> muted;

    private final int index;
    private final double[] values;

    private final Shared shared;

    /** What is prepared once for all the families of one system: the last part holds its compiled derivatives. */
    private record Shared(
            ModelSystem whole, Spectra spectra, Attraction attraction, AtomicReference<List<Kernel>> forms) {}

    public Family(ModelSystem system, ParameterRange range) {
        this(system, range, List.of(Expr.symbol(range.name())));
    }

    /** Prepares for any values of the varied parameters, which include the range's. */
    public Family(ModelSystem system, ParameterRange range, List<Expr> varied) {
        this(system, range, varied, Dynamics.of(system).spectra(varied));
    }

    private Family(ModelSystem whole, ParameterRange range, List<Expr> varied, Spectra spectra) {
        this(
                whole.skeleton(),
                range,
                new Shared(
                        whole,
                        spectra,
                        new Attraction(whole.skeleton(), varied, spectra.linearization()),
                        new AtomicReference<>(List.of())),
                List.of());
    }

    private Family(DynamicalSystem system, ParameterRange range, Shared shared, List<Integer> muted) {
        this.system = system;
        this.range = range;
        this.parameter = Expr.symbol(range.name());
        this.index = system.parameterIndex(range.name());
        this.values = system.parameterValues();

        this.shared = shared;
        this.linearization = shared.spectra().linearization();
        this.muted = muted;
    }

    /** The same family at another value of a second varied parameter. */
    public Family holding(String name, double value) {
        return new Family(system.withParameter(name, value), range, shared, muted);
    }

    /** The same family with the neutral modes of some absent species made stable. */
    public Family muting(List<Integer> species) {
        return new Family(system, range, shared, species);
    }

    /** The derivatives of the rates that {@link Taylor} evaluates: by the parameter, mixed, second and third. */
    public List<Kernel> forms() {
        return forms(3);
    }

    /** The same, up to at least some order. */
    public List<Kernel> forms(int order) {
        return requireNonNull(shared.forms()
                .updateAndGet(known -> known.size() <= order ? Work.uncounted(() -> compile(order)) : known));
    }

    private List<Kernel> compile(int order) {
        return shared.whole()
                .delayed()
                .map(model -> Taylor.compile(
                        model.arguments(),
                        system.parameterSymbols(),
                        parameter,
                        Singularities.of(
                                        Specialization.of(model.rates(), system, List.of(parameter)), model.arguments())
                                .differentiable(),
                        order))
                .orElseGet(() -> Taylor.compile(system, parameter, linearization.rates(), order));
    }

    /** The characteristic matrix at a rest state, if the model has delays. */
    public Optional<CharacteristicMatrix> characteristic(double[] state, double value) {
        return shared.spectra().characteristic(state, parameters(value), muted);
    }

    /** The derivative of each delay by the parameter. */
    public double[] delaySlopes(double value) {
        return shared.whole().delayed().stream()
                .flatMap(model -> model.lags().stream())
                .mapToDouble(lag ->
                        lag.delay().derivative(parameter).evaluate(at(value).valuesByName()))
                .toArray();
    }

    public DynamicalSystem at(double value) {
        return system.withParameter(range.name(), range.interval().clamp(value));
    }

    public double[] parameters(double value) {
        double[] all = values.clone();
        all[index] = value;
        return all;
    }

    public boolean variesStep() {
        return system.step().equals(parameter);
    }

    public boolean variesDomain() {
        return system.variables().stream()
                .flatMap(variable -> Stream.concat(variable.lower().stream(), variable.upper().stream()))
                .anyMatch(edge -> edge.dependsOn(List.of(parameter)));
    }

    public Spectrum spectrum(double[] state, double value) {
        return shared.spectra().at(state, parameters(value), muted);
    }

    /** How waves grow on a rest state, if the model has diffusion. */
    public Optional<Dispersion> dispersion(double[] state, double value) {
        return shared.spectra().dispersion(state, parameters(value));
    }

    /** Whether diffusion makes a rest state unstable, in unbounded space. */
    public boolean formsPattern(double[] state, double value) {
        return dispersion(state, value).filter(Dispersion::formsPattern).isPresent();
    }

    /** The model with its diffusion, if it has any: for its formulas, and not for its values. */
    public Optional<ReactionDiffusion> inSpace() {
        return shared.whole().inSpace();
    }

    /** In all the variables, by rows. */
    public double[] jacobian(double[] state, double value) {
        return linearization.mute(linearization.jacobian(state, parameters(value)), muted, parameters(value));
    }

    /** A rest state as a point of a branch, given its spectrum. One at which the rates are 0/0 has no class. With
     * diffusion every wave counts, and short ones decay.
     */
    public Branch.Point point(double[] state, double value, Spectrum spectrum) {
        Stability stability = linearization.isSingular(state) ? Stability.UNKNOWN : spectrum.stability();
        if (inSpace().isPresent() && (spectrum.unstableCount() > 0 || formsPattern(state, value))) {
            return new Branch.Point(value, system.state(state), Stability.SADDLE);
        }
        return shared.whole().delayed().isEmpty()
                        && (stability == Stability.UNKNOWN || stability == Stability.NON_HYPERBOLIC)
                ? new Branch.Point(
                        value,
                        system.state(state),
                        stability,
                        shared.attraction().of(at(value), state, spectrum, 0))
                : new Branch.Point(value, system.state(state), stability);
    }

    /** Those of a face's free variables that die out together in a ratio at a state; none unless there are several. */
    public List<Integer> vanishing(Face face, double[] state, double[] typical) {
        List<Integer> tiny = face.free().stream()
                .map(face.state()::indexOf)
                .filter(i -> Math.abs(state[i]) < VANISHING * typical[i])
                .toList();
        return tiny.size() > 1
                        && linearization.isSingular(Doubles.of(state.length, i -> tiny.contains(i) ? 0 : state[i]))
                ? tiny
                : List.of();
    }

    /** Equations whose last unknown is the parameter. */
    public Equations withParameterFree(List<Expr> equations, List<Expr> unknowns) {
        List<Expr> others = system.parameterSymbols().stream()
                .filter(symbol -> !symbol.equals(parameter))
                .toList();
        return Equations.of(
                equations,
                Graph.concat(unknowns, List.of(parameter)),
                others,
                Doubles.of(others.size(), i -> values[i < index ? i : i + 1]));
    }

    /** {@return the system, at its own value of the parameter} */
    public DynamicalSystem system() {
        return system;
    }

    /** {@return the range} */
    public ParameterRange range() {
        return range;
    }

    /** {@return the parameter's symbol} */
    public Expr parameter() {
        return parameter;
    }

    /** {@return the derivatives of its rates} */
    public Linearization linearization() {
        return linearization;
    }
}
