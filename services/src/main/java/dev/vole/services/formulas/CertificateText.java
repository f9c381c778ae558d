package dev.vole.services.formulas;

import dev.vole.analysis.persistence.Certificate;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.Map;

/** One step of a proof, in words and as JSON. */
final class CertificateText {
    /** Rates and supplies are products of a few parameters, whose last digits are rounding. */
    private static final int DIGITS = 12;

    private CertificateText() {}

    static List<Part> parts(Certificate step, boolean map) {
        if (step instanceof Certificate.Lyapunov lyapunov) {
            return LyapunovText.parts(lyapunov.function());
        }
        if (step instanceof Certificate.Witness) {
            // The finding names the states.
            return List.of();
        }
        if (step instanceof Certificate.DulacMultiplier dulac) {
            return List.of(
                    new Part.Text("The flow of "
                            + Words.series(List.copyOf(dulac.within().keySet()), "and")
                            + " has no cycle among positive states" + where(" with ", dulac.within(), "")
                            + ", since the divergence of the multiplied flow keeps one sign there:"),
                    new Part.Formulas(List.of(
                            new Equation(Expr.symbol("Dulac multiplier"), dulac.multiplier()),
                            new Equation(Expr.symbol("the divergence"), dulac.divergence()))));
        }
        return List.of(new Part.Text(sentence(step, map)));
    }

    private static String sentence(Certificate step, boolean map) {
        if (step instanceof Certificate.Edge edge) {
            String x = edge.variable();
            return "No orbit in the domain passes " + x + " = " + number(edge.bound()) + ", since "
                    + (map ? "no step from within it exceeds that" : x + "' <= 0 there")
                    + where(" while ", edge.within(), x) + ".";
        }
        if (step instanceof Certificate.Conserved part) {
            return "The conserved total gives " + part.variable() + " <= " + number(part.bound()) + ".";
        }
        if (step instanceof Certificate.Ceiling ceiling) {
            String x = ceiling.variable();
            return "Where " + x + " > " + number(ceiling.level()) + where(" and ", ceiling.within(), x) + ", "
                    + (map
                            ? x + " falls at each step, and no step from below that level exceeds "
                                    + number(ceiling.bound())
                            : "we have " + x + "' < 0")
                    + ". So in the long run " + x + " <= " + number(ceiling.bound()) + ".";
        }
        if (step instanceof Certificate.Floor floor) {
            String x = floor.variable();
            return "Where 0 < " + x + " <= " + number(floor.level()) + where(" and ", floor.within(), x) + ", we have "
                    + x + "' > 0. So in the long run " + x + " >= " + number(floor.level()) + ".";
        }
        if (step instanceof Certificate.DecayingSum sum) {
            String name = nameOf(sum.within());
            return "The sum " + name + " = " + sum.sum() + " obeys " + name + "' + "
                    + Expr.constant(Numbers.round(sum.decay(), DIGITS)).times(Expr.symbol(name)) + " <= "
                    + number(sum.supply())
                    + where(" where ", sum.within(), "") + ". So in the long run " + sum.variable() + " <= " + name
                    + " <= " + number(sum.bound()) + ".";
        }
        if (step instanceof Certificate.FallingSum sum) {
            String name = nameOf(sum.within());
            return "The sum " + name + " = " + sum.sum() + " obeys " + name + "' <= 0"
                    + where(" where ", sum.within(), "") + ".";
        }
        Certificate.InvasionWeights weights = (Certificate.InvasionWeights) step;
        List<String> each = weights.weights().entrySet().stream()
                .map(weight -> Numbers.exact(weight.getValue()) + " for " + weight.getKey())
                .toList();
        return Double.isFinite(weights.least())
                ? Words.agree(each, "With the weight ", "With the weights ") + Words.series(each, "and")
                        + ", the least such sum in the table of invasion rates is " + Numbers.brief(weights.least())
                        + "."
                : "No orbit stays on the boundary, so any weights will do.";
    }

    /** The usual letter for the sum, unless a variable has it. */
    private static String nameOf(Map<String, Interval> variables) {
        return variables.containsKey("W") ? "W_0" : "W";
    }

    /** The sides that say more than that a variable is not negative, but for one variable's. */
    static String where(String lead, Map<String, Interval> within, String but) {
        List<String> sides = within.entrySet().stream()
                .filter(side -> !side.getKey().equals(but) && side.getValue().isBounded())
                .map(side ->
                        (side.getValue().lower() > 0 ? number(side.getValue().lower()) + " <= " : "") + side.getKey()
                                + " <= " + number(side.getValue().upper()))
                .toList();
        return sides.isEmpty()
                ? ""
                : (lead.equals(" and ") && sides.size() > 1 ? ", " : lead) + Words.series(sides, "and");
    }

    private static String number(double value) {
        return Numbers.rounded(value, DIGITS);
    }

    static Json json(Certificate step) {
        if (step instanceof Certificate.Lyapunov lyapunov) {
            return kind("lyapunov").merge(LyapunovText.json(lyapunov.function()));
        }
        if (step instanceof Certificate.Witness witness) {
            return kind("witness").put("states", witness.states());
        }
        if (step instanceof Certificate.Edge edge) {
            return kind("edge")
                    .put("variable", edge.variable())
                    .put("bound", edge.bound())
                    .put("within", edge.within());
        }
        if (step instanceof Certificate.Conserved part) {
            return kind("conserved").put("variable", part.variable()).put("bound", part.bound());
        }
        if (step instanceof Certificate.Ceiling ceiling) {
            return kind("ceiling")
                    .put("variable", ceiling.variable())
                    .put("level", ceiling.level())
                    .put("bound", ceiling.bound())
                    .put("within", ceiling.within());
        }
        if (step instanceof Certificate.Floor floor) {
            return kind("floor")
                    .put("variable", floor.variable())
                    .put("level", floor.level())
                    .put("within", floor.within());
        }
        if (step instanceof Certificate.DecayingSum sum) {
            return kind("decaying-sum")
                    .put("sum", sum.sum())
                    .put("decay", sum.decay())
                    .put("supply", sum.supply())
                    .put("variable", sum.variable())
                    .put("bound", sum.bound())
                    .put("within", sum.within());
        }
        if (step instanceof Certificate.FallingSum sum) {
            return kind("falling-sum").put("sum", sum.sum()).put("within", sum.within());
        }
        if (step instanceof Certificate.DulacMultiplier dulac) {
            return kind("dulac")
                    .put("multiplier", dulac.multiplier())
                    .put("divergence", dulac.divergence())
                    .put("within", dulac.within());
        }
        Certificate.InvasionWeights weights = (Certificate.InvasionWeights) step;
        return kind("invasion-weights").put("weights", weights.weights()).put("least", weights.least());
    }

    private static Json kind(String name) {
        return Json.object().put("kind", name);
    }
}
