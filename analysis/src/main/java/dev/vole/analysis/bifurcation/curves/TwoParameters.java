package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.family.FaceRegion;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.roots.Equations;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A system with two parameters free. A point of a curve is a face's free variables, and then both parameters. */
public final class TwoParameters {
    /** A curve that runs along an edge of the domain strays across it by this share of the typical sizes. */
    private static final double STRAY = 1e-13;

    final ModelSystem whole;
    final DynamicalSystem system;
    final ParameterRange across;
    final ParameterRange up;
    final Rectangle rectangle;
    final List<Expr> symbols;
    private final Family family;

    public TwoParameters(ModelSystem whole, ParameterRange across, ParameterRange up) {
        this.whole = whole;
        this.system = whole.skeleton();
        this.across = across;
        this.up = up;
        this.rectangle = new Rectangle(across, up);
        this.symbols = List.of(Expr.symbol(across.name()), Expr.symbol(up.name()));
        this.family = new Family(whole, across, symbols);
    }

    static double across(double[] point) {
        return point[point.length - 2];
    }

    static double up(double[] point) {
        return point[point.length - 1];
    }

    /** The rates whose Jacobian decides stability. */
    List<Expr> rates() {
        return family.linearization().rates();
    }

    /** The family in the first parameter, through a point. */
    Family through(double[] point) {
        return family.holding(up.name(), up.interval().clamp(up(point)));
    }

    Equations equations(List<Expr> functions, Face face) {
        return equations(functions, face.free());
    }

    /** Equations in some unknowns, and then both parameters. */
    Equations equations(List<Expr> functions, List<Expr> unknowns) {
        List<Parameter> others = system.parameters().stream()
                .filter(parameter -> !symbols.contains(parameter.symbol()))
                .toList();
        return Equations.of(
                functions,
                Graph.concat(unknowns, symbols),
                others.stream().map(Parameter::symbol).toList(),
                others.stream().mapToDouble(Parameter::value).toArray());
    }

    Region region(Face face, double[] typical) {
        FaceRegion first = new FaceRegion(family, face, face.restrict(typical));

        int m = face.free().size();
        Function<double[], Interval[]> box = point -> {
            Interval[] state = face.box(through(point).at(across(point)));
            return Boxes.of(m + 2, i -> i < m ? state[i] : (i == m ? across : up).interval());
        };

        double[] margins =
                Doubles.concat(Doubles.times(STRAY, face.restrict(typical)), Double.MIN_NORMAL, Double.MIN_NORMAL);
        return new Region() {
            @Override
            public boolean contains(double[] point) {
                return Doubles.isFinite(point) && Doubles.distance(point, clamp(point), margins) <= 1;
            }

            @Override
            public double[] clamp(double[] point) {
                Interval[] sides = box.apply(point);
                return Doubles.of(m + 2, i -> sides[i].clamp(point[i]));
            }

            @Override
            public double[] units(double[] point) {
                double[] state = Arrays.copyOf(point, m);
                return Doubles.concat(
                        first.units(Doubles.concat(state, across(point))), FaceRegion.unit(up, up(point)));
            }
        };
    }
}
