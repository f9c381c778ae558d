package dev.vole.analysis.space;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.text.ModelReader;
import java.util.List;

/** Models with diffusion whose thresholds are known in closed form. */
final class SpaceModels {
    /** Its Turing point is at B = (1 + A sqrt(Du/Dv))^2, with k^2 = A/sqrt(Du Dv), and its Hopf point at B = 1 + A^2. */
    static final String BRUSSELATOR = """
            param A = 2, B = 3.4, Du = 1, Dv = 8, L = 7.5
            u' = A - (B + 1)*u + u^2*v + Du*laplacian(u)
            v' = B*u - u^2*v + Dv*laplacian(v)
            domain u >= 0, v >= 0
            """;

    private SpaceModels() {}

    static ReactionDiffusion of(String... lines) {
        return ModelReader.parse(String.join("\n", lines)).whole().inSpace().orElseThrow();
    }

    static ReactionDiffusion brusselator() {
        return of(BRUSSELATOR, "space s in [0, L]");
    }

    static double turing(double a, double ratio) {
        return Math.pow(1 + a * Math.sqrt(ratio), 2);
    }

    /** The B at which the Brusselator's wave with q = k^2 is neutral. */
    static double neutral(double q) {
        return 1 + q + 4 * (1 + q) / (8 * q);
    }

    static List<UniformState> states(ReactionDiffusion model) {
        return UniformState.of(model, Equilibria.of(model.skeleton()).points());
    }

    static Bifurcations bifurcations(ReactionDiffusion model, String parameter, double from, double to) {
        return Bifurcations.of(model, new ParameterRange(parameter, from, to), Execution.serial());
    }
}
