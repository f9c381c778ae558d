package dev.vole.model.text.plain;

import dev.vole.model.Lag;
import dev.vole.model.expr.Expr;
import dev.vole.model.text.syntax.ParsedModel;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.TextFile;
import dev.vole.model.text.syntax.Token;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an imported file in the model language, with its functions and named quantities kept. */
public final class ParsedModelWriter {
    private ParsedModelWriter() {}

    public static String write(String title, ParsedModel parsed) {
        return Stream.of(
                        Stream.concat(
                                Stream.of("title " + title.replace('#', ' ')),
                                parsed.warnings.stream().map(warning -> "# " + TextFile.printable(warning))),
                        parsed.params.stream()
                                .map(param -> "param " + param.name().text() + " = " + expr(param.value())),
                        parsed.lets.stream().map(let -> "let " + head(let) + " = " + expr(let.body())),
                        parsed.equations.stream().map(equation -> leftSide(equation) + " = " + expr(equation.right())),
                        parsed.jumps.stream().map(ParsedModelWriter::event),
                        parsed.inits.stream().map(init -> setting("init", init)),
                        parsed.histories.stream().map(history -> setting("history", history)))
                .map(lines -> lines.map(line -> line + "\n").collect(Collectors.joining()))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String setting(String keyword, ParsedModel.Init setting) {
        return keyword + " " + setting.variable().text() + " = " + expr(setting.value());
    }

    private static String leftSide(ParsedModel.StateEquation equation) {
        return equation.variable().text()
                + switch (equation.kind()) {
                    case FLOW -> "'";
                    case MAP -> "[n+1]";
                };
    }

    private static String event(ParsedModel.Jump jump) {
        return jump.assignments().stream()
                .map(assignment -> assignment.variable().text() + " = " + expr(assignment.value()))
                .collect(Collectors.joining(", ", timing(jump) + ": ", ""));
    }

    private static String timing(ParsedModel.Jump jump) {
        if (jump instanceof ParsedModel.Every every) {
            return "every " + expr(every.interval())
                    + every.first().map(first -> " from " + expr(first)).orElse("");
        }
        ParsedModel.When when = (ParsedModel.When) jump;
        return "when " + expr(when.left()) + " " + when.relation().text() + " " + expr(when.right());
    }

    private static String head(ParsedModel.Let let) {
        return let.arguments().isEmpty()
                ? let.name().text()
                : applied(let.name(), let.arguments().stream().map(Token::text));
    }

    private static String applied(Token function, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(", ", function.text() + "(", ")"));
    }

    /** An expression that prints as the formula: each call is a symbol named by its own text. */
    private static Expr expr(SyntaxTree formula) {
        return formula.toExpr(
                leaf -> {
                    if (leaf instanceof SyntaxTree.Call call) {
                        return Expr.symbol(applied(
                                call.token(),
                                call.arguments().stream()
                                        .map(argument -> expr(argument).toString())));
                    }
                    if (leaf instanceof SyntaxTree.Lagged lagged) {
                        return new Lag(Expr.symbol(lagged.token().text()), expr(lagged.delay())).symbol();
                    }
                    return leaf instanceof SyntaxTree.Literal number
                            ? Expr.constant(number.value())
                            : Expr.symbol(leaf.token().text());
                },
                ParsedModelWriter::expr);
    }
}
