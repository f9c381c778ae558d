package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Exact arithmetic on the expressions of one flow. Either the rational constants are put in, which is quick, or all stay
 * symbols. Then each sign that a proof uses is noted, and together they are its conditions on the parameters.
 */
final class Arithmetic {
    final Constants constants;
    final CentredFlow flow;
    final boolean symbolic;
    final RationalFunction zero;
    final RationalFunction one;

    private final Map<Expr, RationalFunction> known = new HashMap<>();
    private final List<RationalFunction> signsUsed = new ArrayList<>();
    private boolean general;

    Arithmetic(Constants constants, boolean symbolic) {
        this.constants = constants;
        this.flow = constants.flow;
        this.symbolic = symbolic;
        this.general = symbolic;
        this.zero = constants.field.number(0);
        this.one = constants.field.number(1);
        if (!symbolic) {
            known.putAll(constants.exact);
        }
    }

    RationalFunction of(Expr expr) {
        return constants.field.of(expr, known);
    }

    boolean isConstant(RationalFunction function) {
        return flow.indices().noneMatch(function::dependsOn);
    }

    /** The sign of a function of the constants alone, unless an interval leaves it open. */
    OptionalInt sign(RationalFunction constant) {
        if (constant.isZero()) {
            return OptionalInt.of(0);
        }
        Interval range = constant.enclose(constants.enclosures);
        if (range.contains(0)) {
            RationalFunction value = constants.evaluated(constant);
            if (value.isZero()) {
                return OptionalInt.of(0);
            }
            range = value.enclose(constants.enclosures);
        }
        return range.isEmpty() || range.contains(0) ? OptionalInt.empty() : OptionalInt.of(range.lower() > 0 ? 1 : -1);
    }

    /** Notes that the proof needs a function of the constants to keep its sign. */
    void relyOn(RationalFunction constant) {
        if (general) {
            signsUsed.add(constant);
        }
    }

    /** Notes that a step holds for the present values only. */
    void relyOnValues() {
        general = false;
    }

    /** The functions of the constants whose signs make the proof, unless it rests on more than those. */
    Optional<List<RationalFunction>> signsUsed() {
        return general ? Optional.of(List.copyOf(signsUsed)) : Optional.empty();
    }
}
