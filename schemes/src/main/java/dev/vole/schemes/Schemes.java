package dev.vole.schemes;

import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.support.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** The schemes there are: those that come with Vole, and those that other jars provide as a {@link Scheme} service. */
public final class Schemes {
    private static final List<Scheme> BUILT_IN = List.of(
            RungeKutta.of(SchemeInfo.of("euler", 1, "x+ = x + dt f", Guarantee.EQUILIBRIA), "", "1"),
            RungeKutta.of(SchemeInfo.of("heun", 2, "the explicit trapezoid rule"), "; 1", "1/2, 1/2"),
            RungeKutta.of(SchemeInfo.of("midpoint", 2, "the explicit midpoint rule"), "; 1/2", "0, 1"),
            RungeKutta.of(
                    SchemeInfo.of("rk4", 4, "the classical Runge-Kutta method"),
                    "; 1/2; 0, 1/2; 0, 0, 1",
                    "1/6, 1/3, 1/3, 1/6"),
            new BackwardEuler(),
            new Trapezoid(),
            new PiecewiseConstantArgument(),
            new Nonstandard(false),
            new Nonstandard(true),
            new Kahan(),
            new LogKahan(),
            new Patankar(1),
            new Patankar(2));

    private static final List<Scheme> PROVIDED =
            ServiceLoader.load(Scheme.class, Scheme.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Schemes() {}

    /** {@return the built-in schemes, and then the provided ones} Of two with one name, only the first counts. */
    public static List<Scheme> all() {
        Set<String> names = new HashSet<>();
        return Stream.concat(BUILT_IN.stream(), PROVIDED.stream())
                .filter(scheme -> names.add(scheme.name()))
                .toList();
    }

    /**
     * {@return the schemes written in a model, and then all the others that those do not hide}
     *
     * @param model the model, whose own schemes hide others of the same name
     */
    public static List<Scheme> availableFor(Model model) {
        List<Scheme> schemes = new ArrayList<>();
        model.schemes().forEach((name, equations) -> schemes.add(new WrittenScheme(name, equations)));
        all().stream()
                .filter(scheme -> !model.schemes().containsKey(scheme.name()))
                .forEach(schemes::add);
        return List.copyOf(schemes);
    }

    /**
     * {@return the built-in or provided scheme of this name}
     *
     * @param name its {@linkplain Scheme#name() name}, such as {@code rk4}
     * @throws InvalidInputException if there is no such scheme
     */
    public static Scheme named(String name) {
        return find(name, all());
    }

    /**
     * {@return the scheme of this name, which may be written in the model}
     *
     * @param name its {@linkplain Scheme#name() name}, such as {@code rk4}
     * @param model the model, whose own schemes are searched first
     * @throws InvalidInputException if there is no such scheme
     */
    public static Scheme named(String name, Model model) {
        return find(name, availableFor(model));
    }

    private static Scheme find(String name, List<Scheme> schemes) {
        return schemes.stream()
                .filter(scheme -> scheme.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no scheme '" + name + "'; "
                        + Spelling.hint(name, schemes.stream().map(Scheme::name).toList())));
    }
}
