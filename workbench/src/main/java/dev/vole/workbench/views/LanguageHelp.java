package dev.vole.workbench.views;

import java.util.List;

/** The model language in brief. */
public final class LanguageHelp {
    /**
     * One feature of the language.
     *
     * @param title its name
     * @param advice what to know of it
     * @param example a whole model that uses it
     */
    public record Topic(String title, String advice, String example) {}

    /** The features, the most needed first. */
    public static final List<Topic> TOPICS = List.of(
            new Topic("A flow", "Each parameter gets a slider, and may have a range. Time is t.", """
                    param r = 1, c = 0.4 in [0, 1]
                    x' = r*x*(1 - x) - x*y
                    y' = x*y - c*y  # predator"""),
            new Topic("A map", "On the right, x and x[n] are the same.", """
                    param r = 2.5
                    x[n+1] = x*exp(r*(1 - x))"""),
            new Topic("Start and domain", "Results count only within the domain.", """
                    x' = x*(1 - x)
                    init x = 0.2
                    domain x >= 0"""),
            new Topic(
                    "Formulas",
                    "There are exp, log, sqrt, sin, cos, tanh, abs, min, max, heav and if(x > 1, a, b). 2x and x y are products, but xy is one name.",
                    """
                    let f(u) = u^2/(1 + u^2)
                    x' = 0.5x*(1 - x/8) - f(x)"""),
            new Topic("LaTeX", "Paste a paper's equations, and declare their parameters.", """
                    param r = 1, \\beta = 0.5
                    \\dot{x} = rx - \\frac{x^2}{\\beta}"""),
            new Topic("Pulses and events", "The state jumps at fixed times, or as a condition comes true.", """
                    x' = x*(1 - x)
                    every 5: x = 0.5*x
                    when x > 0.9: x = 0.2"""),
            new Topic(
                    "Diffusion",
                    "On a line or a rectangle, with no flux at the edges; add periodic to join them.",
                    """
                    x' = x*(1 - x) + 0.1*laplacian(x)
                    space s in [0, 50]
                    init x = exp(-s^2)*random()"""),
            new Topic("Delays", "The history is the start, unless it is given. In a map write x[n-1].", """
                    x' = x*(1 - x(t - 2))
                    history x = 0.5 + t/10"""),
            new Topic("Your own scheme", "Its step is dt. Choose it above the sliders.", """
                    x' = -x^2
                    scheme mine
                      (x[n+1] - x)/dt = -x*x[n+1]
                    end"""));

    private LanguageHelp() {}
}
