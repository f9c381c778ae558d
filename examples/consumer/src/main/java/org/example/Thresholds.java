package org.example;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.Schemes;
import java.util.Locale;

/** From equations to bifurcations. */
public final class Thresholds {
    private Thresholds() {}

    /** Prints those of a flow, and then those of its map under a scheme that this project provides. */
    public static void main(String[] arguments) {
        Flow flow = (Flow) ModelReader.parse("""
                param K = 2
                x' = x*(1 - x/K) - x*y/(1 + x)
                y' = x*y/(1 + x) - y/2
                domain x >= 0, y >= 0
                """).system();
        ParameterRange range = new ParameterRange("K", 0.5, 4);
        for (Bifurcation point : Bifurcations.of(flow, range).points()) {
            System.out.printf(Locale.ROOT, "%s at K = %.6f%n", point.type(), point.value());
        }

        DiscreteMap map = Schemes.named("euler-in-turn").discretize(flow, 0.1);
        for (Bifurcation point : Bifurcations.of(map, range).points()) {
            System.out.printf(Locale.ROOT, "%s of the map at K = %.6f%n", point.type(), point.value());
        }
    }
}
