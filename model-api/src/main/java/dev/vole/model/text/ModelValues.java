package dev.vole.model.text;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.latex.LatexReader;
import dev.vole.model.text.plain.Statement;
import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.TextFile;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes parameter values and a start into the text of a model, and leaves its comments and layout as they are. */
public final class ModelValues {
    /** What may stand between an equals sign and its value. */
    private static final Pattern BEFORE_VALUE = Pattern.compile("(?:[\\s&$~]|\\\\[,;:! ])*");

    /** A closing bracket of LaTeX, whose token may stand at its command. */
    private static final Pattern SIZED_BRACKET = Pattern.compile("\\\\(?:right|[bB]igg?r?)\\s*(?:\\\\\\w+|\\\\?\\S)");

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n]");
    private static final Pattern COMMENT = Pattern.compile("(?:#|(?<!\\\\)%)[^\r\n]*");

    private record Replacement(int from, int to, String text) {}

    private final String text;
    private final String lineBreak;
    private final List<Integer> lineStarts = new ArrayList<>();
    private final List<Replacement> replacements = new ArrayList<>();

    private ModelValues(String text) {
        this.text = text;
        this.lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
        lineStarts.add(text.length() - TextFile.withoutMark(text).length());
        LINE_BREAK.matcher(text).results().forEach(found -> lineStarts.add(found.end()));
    }

    /**
     * {@return the text with other values} A formula gives way to the number, unless it is a parameter's and has that
     * value already. A variable with no declared start gains an {@code init} line.
     *
     * @param text a model in Vole's language, which may have LaTeX
     * @param parameters values by the names that the model has for its parameters
     * @param start starting values by the names that it has for its variables
     * @throws ModelException if the text has errors, or would have with these values
     * @throws InvalidInputException if a name is not the model's, or a value is outside its range
     */
    public static String write(String text, Map<String, Double> parameters, Map<String, Double> start) {
        DynamicalSystem before = ModelReader.parse(text).skeleton();
        Map<String, Double> changed = new HashMap<>();
        parameters.forEach((name, value) -> {
            Parameter written = before.parameter(name);
            if (!written.withValue(value).equals(written)) {
                changed.put(name, value);
            }
        });
        start.keySet().forEach(before::variableIndex);
        Map<String, Double> starts = new LinkedHashMap<>();
        before.variableNames().stream().filter(start::containsKey).forEach(name -> starts.put(name, start.get(name)));

        String edited = new ModelValues(text).with(changed, starts);

        DynamicalSystem after = ModelReader.parse(edited).skeleton();
        Map<String, Double> wanted = new HashMap<>(before.valuesByName());
        wanted.putAll(changed);
        if (!agree(wanted, name -> after.parameter(name).value()) || !agree(start, after.start()::get)) {
            throw new InvalidInputException("these values cannot be written into this text; type them in");
        }
        return edited;
    }

    private static boolean agree(Map<String, Double> wanted, ToDoubleFunction<String> found) {
        return wanted.entrySet().stream().allMatch(value -> found.applyAsDouble(value.getKey()) == value.getValue());
    }

    private String with(Map<String, Double> parameters, Map<String, Double> start) {
        List<String> lines = TextFile.withoutMark(text).lines().toList();
        Diagnostics diagnostics = new Diagnostics("model", lines, ModelException::new);
        Map<String, Double> undeclared = new LinkedHashMap<>(start);
        int newStarts = text.length();
        for (Statement statement : LatexReader.translate(lines, diagnostics).statements()) {
            if (statement.keyword().equals("param")) {
                items(statement).forEach(item -> replace(item, parameters));
            } else if (statement.keyword().equals("init")) {
                items(statement).forEach(item -> replace(item, start));
                items(statement).forEach(item -> undeclared.remove(item.get(0).text()));
                // A start that is written as x(0) = 1 stands in a display, which a new line would break.
                if (text.regionMatches(true, offset(statement.tokens().get(0)), "init", 0, "init".length())) {
                    newStarts = lineStarts.get(statement.tokens().get(0).line() - 1);
                }
            }
        }
        if (!undeclared.isEmpty()) {
            declare(undeclared, newStarts);
        }
        StringBuilder edited = new StringBuilder(text);
        replacements.stream()
                .sorted(Comparator.comparingInt(Replacement::from).reversed())
                .forEach(replacement -> edited.replace(replacement.from(), replacement.to(), replacement.text()));
        return edited.toString();
    }

    private void declare(Map<String, Double> start, int at) {
        String line = start.entrySet().stream()
                .map(value -> value.getKey() + " = " + Numbers.exact(value.getValue()))
                .collect(Collectors.joining(", ", "init ", lineBreak));
        replacements.add(new Replacement(at, at, lineStarts.contains(at) ? line : lineBreak + line));
    }

    /** The tokens of each {@code name = value}, without any range. */
    private static List<List<Token>> items(Statement statement) {
        List<List<Token>> items = new ArrayList<>(List.of(new ArrayList<>()));
        int depth = 0;
        boolean inRange = false;
        for (Token token : statement.tokens().subList(1, statement.tokens().size())) {
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            inRange |= token.isKeyword("in");
            if (depth == 0 && token.isOneOf(",;")) {
                items.add(new ArrayList<>());
                inRange = false;
            } else if (!inRange) {
                items.get(items.size() - 1).add(token);
            }
        }
        items.removeIf(List::isEmpty);
        return items;
    }

    private void replace(List<Token> item, Map<String, Double> values) {
        Double value = values.get(item.get(0).text());
        if (value == null) {
            return;
        }
        List<Token> right = item.stream().dropWhile(token -> !token.is("=")).toList();
        Matcher gap = BEFORE_VALUE.matcher(text).region(end(right.get(0)), text.length());
        int from = gap.lookingAt() ? gap.end() : gap.regionStart();
        int to = closed(from, right.stream().mapToInt(this::end).max().orElseThrow());
        replacements.add(new Replacement(from, to, Numbers.exact(value)));
        // A line that loses its last command is LaTeX no longer, and then only # begins a comment.
        Matcher next = COMMENT.matcher(text).region(to, text.length());
        if (text.substring(from, to).contains("\\")
                && next.find()
                && !LINE_BREAK.matcher(text.substring(to, next.start())).find()) {
            replacements.add(new Replacement(next.start(), next.start() + 1, "#"));
        }
        // The comments within a value of several lines move to above it.
        int line = lineStarts.get(right.get(0).line() - 1);
        String comments = COMMENT.matcher(text.substring(from, to))
                .results()
                .map(comment -> comment.group() + lineBreak)
                .collect(Collectors.joining());
        replacements.add(new Replacement(line, line, comments));
    }

    private int offset(Token token) {
        return lineStarts.get(token.line() - 1) + token.column() - 1;
    }

    /** A token's length may take in the spaces after it. */
    private int end(Token token) {
        Matcher sized = SIZED_BRACKET.matcher(text).region(offset(token), text.length());
        return sized.lookingAt()
                ? sized.end()
                : offset(token)
                        + text.substring(offset(token), offset(token) + token.length())
                                .stripTrailing()
                                .length();
    }

    /** LaTeX's braces leave no token, so a value goes on until those that it opened are closed. */
    private int closed(int from, int to) {
        int depth = COMMENT.matcher(text.substring(from, to))
                .replaceAll("")
                .chars()
                .map(ModelValues::nesting)
                .sum();
        int end = to;
        while (depth > 0 && end < text.length()) {
            depth += nesting(text.charAt(end++));
        }
        return end;
    }

    private static int nesting(int character) {
        return character == '{' ? 1 : character == '}' ? -1 : 0;
    }
}
