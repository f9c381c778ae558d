package dev.vole.analysis.reduction;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets what is proved from the form of the rates hold for a model with events. The jump g of each event is added to the rates
 * as w(t) g, with a wave w of its own. The waves are independent, so a total is conserved by the sum, or a species stays
 * absent, just if that is so for the flow and for every event.
 */
public final class EventsAsRates {
    private EventsAsRates() {}

    /** {@return a system with the totals and the invariant faces of a model, and with none of its orbits if it has events} */
    public static DynamicalSystem of(ModelSystem model) {
        DynamicalSystem skeleton = model.skeleton();
        if (model.events().isEmpty()) {
            return skeleton;
        }
        List<Expr> rates = new ArrayList<>(skeleton.rates());
        for (int k = 0; k < model.events().size(); k++) {
            // No model is written with such a frequency.
            Expr wave =
                    Expr.of(Operator.COS, Expr.constant(Math.log(k + Math.PI)).times(DynamicalSystem.TIME));
            model.events().get(k).assignments().forEach((variable, value) -> {
                int i = skeleton.variableIndex(variable.name());
                rates.set(i, rates.get(i).plus(wave.times(value.minus(variable))));
            });
        }
        return skeleton.withRightSides(skeleton.variables(), rates);
    }
}
