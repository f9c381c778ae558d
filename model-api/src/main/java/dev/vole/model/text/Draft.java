package dev.vole.model.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The statements of a model file, parsed but not yet checked against each other. */
final class Draft {
    /** The ends of a range; an open end is absent. */
    record Bounds(Optional<Syntax> lower, Optional<Syntax> upper) {
        static final Bounds NONE = new Bounds(Optional.empty(), Optional.empty());
    }

    record Param(Token name, Syntax value, Bounds range, String description) {}

    record Let(Token name, List<Token> arguments, Syntax body) {}

    /** The equation of one variable: its derivative, or if {@code discrete} its next value. */
    record Law(Token variable, boolean discrete, Syntax right) {}

    record Init(Token variable, Syntax value) {}

    record Domain(Token variable, Bounds bounds) {}

    record Equality(Syntax left, Syntax right) {}

    record SchemeBlock(Token keyword, String name, List<Equality> equations) {}

    String title = "";
    final List<Param> params = new ArrayList<>();
    final List<Let> lets = new ArrayList<>();
    final List<Law> laws = new ArrayList<>();
    final List<Init> inits = new ArrayList<>();
    final List<Domain> domains = new ArrayList<>();
    final List<SchemeBlock> schemes = new ArrayList<>();

    /** In a file with errors, every name that it tries to define. Using one of them is no further error. */
    final Set<String> mentioned = new HashSet<>();

    /** What was read but has no effect. */
    final List<String> warnings = new ArrayList<>();

    /** The names of the parameters, definitions and variables. */
    Stream<Token> names() {
        return Stream.of(
                        params.stream().map(Param::name),
                        lets.stream().map(Let::name),
                        laws.stream().map(Law::variable))
                .flatMap(names -> names);
    }
}
