package dev.vole.analysis.global;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.FunctionField;
import dev.vole.analysis.algebra.MeantValue;
import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.Flow;
import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What the symbols other than the variables stand for. Each has an interval that holds its value, and an exact value too
 * if that is rational. The atoms of the field are the variables, then the coordinates of the equilibrium, then the rest.
 */
final class Constants {
    final CentredFlow flow;
    final FunctionField field;

    /** The rational values, by atom. */
    final Map<Expr, RationalFunction> exact = new LinkedHashMap<>();

    /** An interval for each atom; those of the variables are not used. */
    final Interval[] enclosures;

    private Constants(CentredFlow flow) {
        Flow whole = flow.whole();
        List<Expr> atoms = new ArrayList<>(flow.variables());
        flow.stars().stream().filter(star -> !star.isZero()).forEach(atoms::add);
        flow.totals().forEach(total -> atoms.add(total.symbol()));
        Fractions.atoms(Graph.concat(
                        flow.wholeRates(),
                        flow.totals().stream().map(KnownTotal::sum).toList()))
                .stream()
                .filter(atom -> !atom.dependsOn(whole.stateSymbols()))
                .forEach(atoms::add);
        flow.eliminated().forEach(equation -> atoms.add(equation.left()));
        this.flow = flow;
        this.field = new FunctionField(atoms);
        this.enclosures = new Interval[atoms.size()];
        Arrays.fill(enclosures, Interval.point(0));
        Interval[] parameters = Arrays.stream(whole.parameterValues())
                .mapToObj(value -> Interval.point(value).widen(MeantValue.ROUNDING * Math.abs(value)))
                .toArray(Interval[]::new);
        for (Expr atom : atoms) {
            if (whole.parameterSymbols().contains(atom)) {
                enclosures[position(atom)] = parameters[whole.parameterSymbols().indexOf(atom)];
                MeantValue.of(whole.parameter(atom.name()).value()).ifPresent(value -> set(atom, value));
            } else if (!atom.is(Operator.SYMBOL)) {
                enclosures[atoms.indexOf(atom)] = enclose(atom, whole.parameterSymbols(), parameters);
            }
        }
        Map<Expr, RationalFunction> start = new HashMap<>(exact);
        for (Expr x : whole.stateSymbols()) {
            double value = whole.start().get(x.name());
            start.put(x, field.number(MeantValue.of(value).orElse(FunctionField.decimal(value))));
        }
        for (KnownTotal total : flow.totals()) {
            if (total.isConserved()) {
                set(total.symbol(), field.of(total.sum(), start));
            } else {
                enclosures[position(total.symbol())] =
                        field.of(total.limit(), start).enclose(enclosures);
            }
        }
    }

    /** The constants of a flow, if it is proved to have an equilibrium where one was found. */
    static Optional<Constants> of(CentredFlow flow) {
        Constants constants = new Constants(flow);
        return Optional.of(constants).filter(found -> new VerifiedEquilibrium(found).locate());
    }

    /** The numbers within a call are decimals too, which a double only comes near. */
    private static Interval enclose(Expr call, List<Expr> symbols, Interval[] values) {
        List<Expr> decimals = Graph.nodes(List.of(call)).stream()
                .filter(node -> node.is(Operator.CONSTANT) && node.value() != Math.rint(node.value()))
                .toList();
        List<Expr> names = Graph.auxiliaries("decimal", decimals.size());
        Enclosure range = IntervalFunction.of(
                        List.of(call.substitute(Graph.pairs(decimals, names))), Graph.concat(symbols, names))
                .evaluate(Stream.concat(
                                Arrays.stream(values),
                                decimals.stream()
                                        .map(d -> Interval.point(d.value()).widen(Math.ulp(d.value()))))
                        .toArray(Interval[]::new));
        return range.get(0).isEmpty() ? Interval.ALL : range.get(0);
    }

    int position(Expr atom) {
        return field.atoms().indexOf(atom);
    }

    void set(Expr atom, RationalFunction value) {
        exact.put(atom, value);
        enclosures[position(atom)] = value.enclose(enclosures);
    }

    void set(Expr atom, BigFraction value) {
        set(atom, field.number(value));
    }

    /** A function with the rational values put in. */
    RationalFunction evaluated(RationalFunction function) {
        RationalFunction result = function;
        for (Map.Entry<Expr, RationalFunction> value : exact.entrySet()) {
            result = result.with(position(value.getKey()), value.getValue());
        }
        return result;
    }

    /** The value of every atom in floating point, at a state. */
    double[] at(double[] state) {
        return Doubles.of(enclosures.length, i -> i < state.length ? state[i] : enclosures[i].midpoint());
    }

    /** The same at the equilibrium. */
    double[] atRest() {
        return at(Doubles.of(flow.size(), flow.point()::get));
    }

    /** Whether every constant is rational, so that no sign rests on an interval of one. */
    boolean areRational() {
        long settling =
                flow.totals().stream().filter(total -> !total.isConserved()).count();
        return exact.size() + settling + flow.whole().dimension()
                == field.atoms().size();
    }
}
