package dev.vole.model.text.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The statements of a model file, parsed but not yet checked against each other. */
public final class ParsedModel {
    /** The ends of a range; an open end is absent. */
    public record Bounds(Optional<SyntaxTree> lower, Optional<SyntaxTree> upper) {
        public static final Bounds NONE = new Bounds(Optional.empty(), Optional.empty());
    }

    public record Param(Token name, SyntaxTree value, Bounds range, String description) {}

    public record Let(Token name, List<Token> arguments, SyntaxTree body) {}

    /** The equation of one variable: its derivative in a flow, and its next value in a map. */
    public record StateEquation(Token variable, SystemKind kind, SyntaxTree right) {}

    public record Init(Token variable, SyntaxTree value) {}

    public record Domain(Token variable, Bounds bounds) {}

    public record Equality(SyntaxTree left, SyntaxTree right) {}

    public record SchemeBlock(Token keyword, String name, List<Equality> equations) {}

    public record Assignment(Token variable, SyntaxTree value) {}

    /** A jump in the state. */
    public sealed interface Jump {
        Token keyword();

        List<Assignment> assignments();
    }

    /** {@code every interval from first: assignments}. */
    public record Every(Token keyword, SyntaxTree interval, Optional<SyntaxTree> first, List<Assignment> assignments)
            implements Jump {}

    /** {@code when left relation right: assignments}, where the relation is one of {@code < <= > >=}. */
    public record When(Token keyword, SyntaxTree left, Token relation, SyntaxTree right, List<Assignment> assignments)
            implements Jump {}

    public record Period(Token keyword, SyntaxTree length) {}

    public record Coordinate(Token name, SyntaxTree from, SyntaxTree to) {}

    /** {@code space s1 in [a, b], s2 in [c, d] periodic}. */
    public record Space(Token keyword, List<Coordinate> coordinates, boolean periodic) {}

    public String title = "";
    public final List<Param> params = new ArrayList<>();
    public final List<Let> lets = new ArrayList<>();
    public final List<StateEquation> equations = new ArrayList<>();
    public final List<Init> inits = new ArrayList<>();
    public final List<Init> histories = new ArrayList<>();
    public final List<Domain> domains = new ArrayList<>();
    public final List<SchemeBlock> schemes = new ArrayList<>();
    public final List<Jump> jumps = new ArrayList<>();
    public final List<Period> periods = new ArrayList<>();
    public final List<Space> spaces = new ArrayList<>();

    /** In a file with errors, every name that it tries to define. Using one of them is no further error. */
    public final Set<String> mentioned = new HashSet<>();

    /** What was read but has no effect. */
    public final List<String> warnings = new ArrayList<>();

    /** The names of the habitat's coordinates. */
    Stream<Token> coordinates() {
        return spaces.stream()
                .limit(1)
                .flatMap(space -> space.coordinates().stream())
                .map(Coordinate::name);
    }

    /** The names of the parameters, definitions, coordinates and variables. */
    public Stream<Token> names() {
        return Stream.of(
                        params.stream().map(Param::name),
                        lets.stream().map(Let::name),
                        coordinates(),
                        equations.stream().map(StateEquation::variable))
                .flatMap(names -> names);
    }
}
