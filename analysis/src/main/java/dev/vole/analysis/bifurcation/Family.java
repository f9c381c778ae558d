package dev.vole.analysis.bifurcation;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.faces.Linearization;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A system with one parameter free over a range. */
final class Family {
    final DynamicalSystem system;
    final ParameterRange range;
    final Expr parameter;
    final Linearization linearization;

    private final int index;
    private final double[] values;

    private final double fixedStep;

    /** The compiled derivatives, shared with the families that {@link #holding} makes. */
    private final AtomicReference<List<Kernel>> forms;

    private final List<Expr> varied;

    Family(DynamicalSystem system, ParameterRange range) {
        this(system, range, List.of(Expr.symbol(range.name())));
    }

    /** Prepares for any values of the varied parameters, which include the range's. */
    Family(DynamicalSystem system, ParameterRange range, List<Expr> varied) {
        this(system, range, varied, new Linearization(system, varied), new AtomicReference<>(List.of()));
    }

    private Family(
            DynamicalSystem system,
            ParameterRange range,
            List<Expr> varied,
            Linearization linearization,
            AtomicReference<List<Kernel>> forms) {
        this.system = system;
        this.range = range;
        this.parameter = Expr.symbol(range.name());
        this.index = system.parameterIndex(range.name());
        this.values = system.parameterValues();
        this.fixedStep = system.stepSize();
        this.varied = varied;
        this.linearization = linearization;
        this.forms = forms;
    }

    /** The same family at another value of a second varied parameter. */
    Family holding(String name, double value) {
        return new Family(system.withParameter(name, value), range, varied, linearization, forms);
    }

    /** The derivatives of the rates that {@link Taylor} evaluates: by the parameter, mixed, second and third. */
    List<Kernel> forms() {
        return requireNonNull(
                forms.updateAndGet(known -> known.isEmpty() ? Taylor.compile(system, parameter, varied) : known));
    }

    DynamicalSystem at(double value) {
        return system.withParameter(range.name(), range.interval().clamp(value));
    }

    double[] parameters(double value) {
        double[] all = values.clone();
        all[index] = value;
        return all;
    }

    boolean variesStep() {
        return system.step().equals(parameter);
    }

    boolean variesDomain() {
        return system.variables().stream()
                .flatMap(variable -> Stream.concat(variable.lower().stream(), variable.upper().stream()))
                .anyMatch(edge -> edge.dependsOn(List.of(parameter)));
    }

    Spectrum spectrum(double[] state, double value) {
        return Spectrum.of(linearization.jacobian(state, parameters(value)), variesStep() ? value : fixedStep);
    }

    /** Equations whose last unknown is the parameter. */
    Equations withParameterFree(List<Expr> equations, List<Expr> unknowns) {
        List<Expr> others = system.parameterSymbols().stream()
                .filter(symbol -> !symbol.equals(parameter))
                .toList();
        return Equations.of(
                equations,
                Graph.concat(unknowns, List.of(parameter)),
                others,
                Doubles.of(others.size(), i -> values[i < index ? i : i + 1]));
    }
}
