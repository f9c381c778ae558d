package dev.vole.model.text;

import dev.vole.model.expr.Expr;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the draft of an imported file in the model language, with its functions and named quantities kept. */
final class DraftWriter {
    private DraftWriter() {}

    static String write(String title, Draft draft) {
        return Stream.of(
                        Stream.concat(
                                Stream.of("title " + title.replace('#', ' ')),
                                draft.warnings.stream().map(warning -> "# " + Statement.printable(warning))),
                        draft.params.stream()
                                .map(param -> "param " + param.name().text() + " = " + expr(param.value())),
                        draft.lets.stream().map(let -> "let " + head(let) + " = " + expr(let.body())),
                        draft.laws.stream()
                                .map(law -> law.variable().text() + (law.discrete() ? "[n+1]" : "'") + " = "
                                        + expr(law.right())),
                        draft.inits.stream()
                                .map(init -> "init " + init.variable().text() + " = " + expr(init.value())))
                .map(lines -> lines.map(line -> line + "\n").collect(Collectors.joining()))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String head(Draft.Let let) {
        return let.arguments().isEmpty()
                ? let.name().text()
                : applied(let.name(), let.arguments().stream().map(Token::text));
    }

    private static String applied(Token function, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(", ", function.text() + "(", ")"));
    }

    /** An expression that prints as the formula: each call is a symbol named by its own text. */
    private static Expr expr(Syntax formula) {
        return formula.toExpr(
                leaf -> {
                    if (leaf instanceof Syntax.Call call) {
                        return Expr.symbol(applied(
                                call.token(),
                                call.arguments().stream()
                                        .map(argument -> expr(argument).toString())));
                    }
                    return leaf instanceof Syntax.Literal number
                            ? Expr.constant(number.value())
                            : Expr.symbol(leaf.token().text());
                },
                DraftWriter::expr);
    }
}
