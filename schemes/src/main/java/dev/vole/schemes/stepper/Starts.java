package dev.vole.schemes.stepper;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.stream.Stream;

/** The start of a system as a function of some parameters, cheap enough for a million orbits. */
public final class Starts {
    private final DynamicalSystem system;
    private final List<String> varied;
    private final double[] usual;
    private final boolean moves;

    /** Prepares for values of the named parameters. */
    public Starts(DynamicalSystem system, List<String> varied) {
        this.system = system;
        this.varied = varied;
        this.usual = system.start().toArray();
        this.moves = system.variables().stream()
                .flatMap(variable -> variable.start()
                        .map(Stream::of)
                        .orElseGet(() -> Stream.concat(variable.lower().stream(), variable.upper().stream())))
                .anyMatch(setting ->
                        setting.dependsOn(varied.stream().map(Expr::symbol).toList()));
    }

    /** {@return the start at some values, in an array that must not be changed} */
    public double[] at(double... values) {
        if (!moves) {
            return usual;
        }
        DynamicalSystem changed = system;
        for (int i = 0; i < values.length; i++) {
            changed = changed.withParameter(varied.get(i), values[i]);
        }
        return changed.start().toArray();
    }
}
