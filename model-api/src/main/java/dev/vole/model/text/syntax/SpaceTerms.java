package dev.vole.model.text.syntax;

import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a formula may say of space: its coordinates, Laplacians and random starts. A model's own names come before these. */
public final class SpaceTerms {
    /** The function that draws a number at each place. */
    public static final String RANDOM = "random";

    /** What to tell of any other derivative in space. */
    public static final String ONLY_DIFFUSION = "write x' on the left and laplacian(x) for diffusion;"
            + " prey-taxis, advection and other fluxes are not supported";

    private static final Set<String> FLUXES = Set.of("div", "divergence", "grad", "gradient", "nabla");

    private final List<Expr> variables;
    private final List<Expr> parameters;
    private final Set<String> coordinates;
    private int draws;

    SpaceTerms(Set<String> variables, Set<String> parameters, ParsedModel parsed) {
        this.variables = variables.stream().map(Expr::symbol).toList();
        this.parameters = parameters.stream().map(Expr::symbol).toList();
        this.coordinates = parsed.coordinates().map(Token::text).collect(Collectors.toSet());
    }

    /** The coordinate of a name, if it is one. */
    Optional<Expr> coordinate(Token name, Resolver.Place place) {
        if (!coordinates.contains(name.text())) {
            return Optional.empty();
        }
        if (EnumSet.of(Resolver.Place.NUMBER, Resolver.Place.SETTING, Resolver.Place.SCHEDULE)
                .contains(place)) {
            throw name.fault(name.quoted() + " is a coordinate, which only a rate or a start may use;"
                    + " for a parameter that varies in space use 'let'");
        }
        return Optional.of(Expr.symbol(name.text()));
    }

    /** The value of a call, if it is one of these. */
    Optional<Expr> call(Token function, List<Expr> arguments, Resolver.Place place) {
        if (FLUXES.contains(function.text())) {
            throw function.fault(function.quoted() + " makes a flux that is not plain diffusion; " + ONLY_DIFFUSION);
        }
        if (function.isKeyword(ReactionDiffusion.LAPLACIAN)) {
            Resolver.requireArity(function, 1, arguments);
            return Optional.of(laplacian(function, arguments.get(0), place));
        }
        if (function.is(RANDOM)) {
            Resolver.requireArity(function, 0, arguments);
            if (coordinates.isEmpty() || !(place == Resolver.Place.START || place == Resolver.Place.SCHEME)) {
                throw function.fault(
                        "random() belongs in the start of a model in space, as in init x = 1 + 0.01*random()");
            }
            return Optional.of(ReactionDiffusion.random(draws++));
        }
        return Optional.empty();
    }

    /** Refuses a name such as u_xx or Δu, which in a paper is a derivative in space. */
    void refuseDerivative(Token name) {
        String stem = name.text().replaceFirst("^Δ|_(?:x|y|xx|yy|s|ss)$", "");
        if (!coordinates.isEmpty() && variables.contains(Expr.symbol(stem))) {
            throw name.fault("unknown name " + name.quoted() + "; " + ONLY_DIFFUSION);
        }
    }

    /** That of a sum of variables with coefficients in the parameters. A definition is judged only where it is used. */
    private Expr laplacian(Token function, Expr argument, Resolver.Place place) {
        if (coordinates.isEmpty()) {
            throw function.fault("diffusion needs a habitat; add a line such as 'space s in [0, 10]'");
        }
        if (place == Resolver.Place.SCHEME) {
            return argument;
        }
        List<Expr> slopes = variables.stream().map(argument::derivative).toList();
        if (!parameters.containsAll(Graph.symbols(slopes))
                || !Graph.concat(variables, parameters).containsAll(argument.symbols())
                || Graph.switchesOn(List.of(argument), variables)) {
            throw function.fault(
                    "laplacian takes a variable, or a sum of variables with coefficients in the parameters;"
                            + " nonlinear fluxes, such as prey-taxis or diffusion that depends on density, are not supported");
        }
        return Vectors.dot(
                slopes, variables.stream().map(ReactionDiffusion::laplacian).toList());
    }
}
