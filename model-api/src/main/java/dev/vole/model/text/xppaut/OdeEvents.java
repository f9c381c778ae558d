package dev.vole.model.text.xppaut;

import dev.vole.model.expr.Operator;
import dev.vole.model.text.syntax.ParsedModel;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The {@code global} lines of an XPPAUT file. With the sign 1 an event acts when its condition rises to 0, and with -1 when
 * it falls to 0. Its assignments act in turn, so each variable that is already set is replaced by its new value.
 */
final class OdeEvents {
    private static final String EXAMPLE = "global 1 x-h {x=x/2; y=y+1}";

    /** XPPAUT's own limit. Written out, each assignment can double the length of the next. */
    private static final int MAX_ASSIGNMENTS = 20;

    private static final Set<String> SOLVER_FLAGS = Set.of("out_put", "arret", "no_interp");

    /** A function that is called once some variables are set. */
    private record LateCall(Token function, Set<String> set) {}

    private final List<LateCall> lateCalls = new ArrayList<>();
    private final Set<String> conditions = new HashSet<>();
    private final Consumer<SourceException> warn;

    OdeEvents(Consumer<SourceException> warn) {
        this.warn = warn;
    }

    /** Reads what follows the keyword. */
    ParsedModel.Jump read(TokenCursor in) {
        Token sign = in.peek();
        boolean falling = in.accept("-");
        boolean exact = !falling && in.accept("0");
        if (!exact && !in.accept("1") && !in.accept("+", "1")) {
            throw in.unexpected("the sign 1, -1 or 0", EXAMPLE);
        }
        boolean braced = in.accept("{");
        int from = in.position();
        SyntaxTree condition = new OdeFormulaParser(in, warn).sum();
        if (!conditions.add(falling + in.text(from, in.position()))) {
            warn.accept(sign.fault("unlike in XPPAUT, this event does not act if the earlier one with the same"
                    + " condition has made it false; join the two"));
        }
        if (braced) {
            in.expect("}", EXAMPLE);
        }
        List<ParsedModel.Assignment> assignments = assignments(in);
        return exact
                ? onTheClock(sign, condition, assignments)
                : when(sign, condition, falling ? "<=" : ">=", assignments);
    }

    private static ParsedModel.When when(
            Token sign, SyntaxTree condition, String relation, List<ParsedModel.Assignment> assignments) {
        return new ParsedModel.When(
                sign, condition, sign.renamed(relation), new SyntaxTree.Literal(sign, 0), assignments);
    }

    /** The sign 0 sees no crossing, but only a step that ends where the condition is 0. That can be meant only of a time. */
    private ParsedModel.Jump onTheClock(Token sign, SyntaxTree condition, List<ParsedModel.Assignment> assignments) {
        String caveat = "with the sign 0 XPPAUT acts only if a step ends exactly where the condition is 0";
        warn.accept(sign.fault(caveat + ", and then may act twice; here the event acts once at each such time"));
        if (condition instanceof SyntaxTree.Call call
                && call.token().is("mod")
                && call.arguments().size() == 2
                && call.arguments().get(0).token().is("t")) {
            return new ParsedModel.Every(
                    sign, call.arguments().get(1), Optional.of(new SyntaxTree.Literal(sign, 0)), assignments);
        }
        SyntaxTree first = condition;
        while (first instanceof SyntaxTree.Operation difference && difference.operator() == Operator.SUBTRACT) {
            first = difference.operands().get(0);
        }
        if (!first.token().is("t")) {
            throw sign.fault(caveat + ", so it misses a crossing; write 1 for a rise through 0, or -1 for a fall."
                    + " The sign 0 is read for t, t-a and mod(t,a)");
        }
        return when(sign, condition, ">", assignments);
    }

    private List<ParsedModel.Assignment> assignments(TokenCursor in) {
        in.expect("{", EXAMPLE);
        Map<String, SyntaxTree> set = new LinkedHashMap<>();
        Map<String, ParsedModel.Assignment> assignments = new LinkedHashMap<>();
        int count = 0;
        do {
            Token name = in.name(EXAMPLE);
            if (SOLVER_FLAGS.contains(name.text())) {
                throw name.fault(name.quoted() + " is not supported: it steers XPPAUT's solver; remove it");
            }
            if (++count > MAX_ASSIGNMENTS) {
                throw name.fault("this is beyond XPPAUT's limit of " + MAX_ASSIGNMENTS + " assignments in an event");
            }
            in.expect("=", EXAMPLE);
            int from = in.position();
            SyntaxTree value = new OdeFormulaParser(in, warn, set).sum();
            IntStream.range(from - in.position(), 0)
                    .filter(k -> in.peek(k).isName() && in.peek(k + 1).is("("))
                    .forEach(k -> lateCalls.add(new LateCall(in.peek(k), Set.copyOf(set.keySet()))));
            set.put(name.text(), value);
            assignments.put(name.text(), new ParsedModel.Assignment(name, value));
        } while (in.accept(";") && !in.peek().is("}"));
        in.expect("}", EXAMPLE);
        in.expectEnd();
        return List.copyOf(assignments.values());
    }

    /** Refuses a function that reads a new value other than through its arguments, where it would get the old one. */
    void checkCalls(List<ParsedModel.Let> definitions) {
        for (LateCall call : lateCalls) {
            Set<String> read = readBy(call.function().text(), definitions);
            call.set().stream().filter(read::contains).sorted().findFirst().ifPresent(variable -> {
                throw call.function()
                        .fault(call.function().quoted() + " reads " + variable
                                + ", which this event has just set; pass it as an argument");
            });
        }
    }

    /** The names in a function other than its arguments, and in the functions that it calls. */
    private static Set<String> readBy(String function, List<ParsedModel.Let> definitions) {
        Set<String> names = new HashSet<>(Set.of(function));
        Deque<String> open = new ArrayDeque<>(names);
        while (!open.isEmpty()) {
            String next = open.pop();
            definitions.stream()
                    .filter(let -> let.name().is(next) && !let.arguments().isEmpty())
                    .flatMap(let -> words(let.body()).stream()
                            .filter(word -> let.arguments().stream().noneMatch(argument -> argument.is(word))))
                    .filter(names::add)
                    .forEach(open::push);
        }
        return names;
    }

    private static Set<String> words(SyntaxTree formula) {
        Set<String> words = new HashSet<>();
        Deque<SyntaxTree> open = new ArrayDeque<>(List.of(formula));
        while (!open.isEmpty()) {
            SyntaxTree part = open.pop();
            words.add(part.token().text());
            if (part instanceof SyntaxTree.Operation operation) {
                open.addAll(operation.operands());
            } else if (part instanceof SyntaxTree.Call call) {
                open.addAll(call.arguments());
            }
        }
        return words;
    }
}
