package dev.vole.schemes.orbit;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Map;

/** A step of a flow whose time runs the other way, seen in the flow's own time. */
record Backward(Segment reversed) implements Segment {
    /** The flow whose orbits are those of another, backward from time 0. */
    static Flow of(Flow flow) {
        List<Expr> mirrored =
                Graph.substitute(flow.rates(), Map.of(DynamicalSystem.TIME, DynamicalSystem.TIME.negate()));
        return flow.withRightSides(
                flow.variables(), mirrored.stream().map(Expr::negate).toList());
    }

    @Override
    public double from() {
        return -reversed.from();
    }

    @Override
    public double to() {
        return -reversed.to();
    }

    @Override
    public double[] stateAt(double time) {
        return reversed.stateAt(-time);
    }

    @Override
    public double[] ratesAt(double time) {
        return Doubles.times(-1, reversed.ratesAt(-time));
    }
}
