package dev.vole.analysis;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Seeded predator-prey models from the parts that papers combine. Each has the predator's death rate d to vary. */
final class EcologicalModels {
    private static final List<String> GROWTH = List.of("(1 - x)", "(1 - x)*(x - $A)*4", "(1 - x)*x/(x + $A)");

    private static final List<String> FEAR = List.of("1", "1/(1 + $k*y)");

    /** Per predator: Holling's types I to IV, Beddington-DeAngelis, Ivlev, ratio dependence and herding. */
    private static final List<String> RESPONSE = List.of(
            "x",
            "x/($h + x)",
            "x^2/($h^2 + x^2)",
            "x/($h + x^2)",
            "x/($h + x + y)",
            "(1 - exp(-x/$h))",
            "x/(x + y)",
            "sqrt(x)");

    private static final List<String> MATING = List.of("1", "1", "y/(y + $A)");

    private static final List<String> HARVEST = List.of("0", "$q*x", "$q*x/($h + x)");

    private EcologicalModels() {}

    /** The text of a flow. The seeds take the functional responses in turn. */
    static String of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Function<List<String>, String> pick = parts -> "(" + parts.get(random.nextInt(parts.size())) + ")";
        String response = "(" + RESPONSE.get(seed % RESPONSE.size()) + ")";
        String prey = "x*" + pick.apply(GROWTH) + "*" + pick.apply(FEAR) + " - $a*y*" + response + " - "
                + pick.apply(HARVEST);
        String predator = "y*(" + response + "*" + pick.apply(MATING) + " - d)";
        String equations = "x' = " + prey + "; y' = " + predator;
        for (Map.Entry<String, Interval> constant : List.of(
                Map.entry("$A", new Interval(0.05, 0.3)),
                Map.entry("$k", new Interval(0.2, 3)),
                Map.entry("$h", new Interval(0.2, 0.9)),
                Map.entry("$a", new Interval(0.5, 1.6)),
                Map.entry("$q", new Interval(0.02, 0.1)))) {
            equations = equations.replace(
                    constant.getKey(), Numbers.rounded(constant.getValue().at(random.nextDouble()), 3));
        }
        return "param d = 0.5; " + equations + "; init x = 0.7, y = 0.2; domain x >= 0, y >= 0";
    }
}
