package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The pieces of LaTeX that are still to be read. */
final class TexCursor {
    private final Deque<TexNode> rest;
    private final TexNode end;

    TexCursor(List<TexNode> nodes) {
        rest = new ArrayDeque<>(nodes);
        end = TexNode.leaf(
                nodes.isEmpty()
                        ? new Token(Token.Kind.END, "", 1, 1, 1)
                        : rest.getLast().token().end());
    }

    boolean hasNext() {
        return !rest.isEmpty();
    }

    TexNode peek() {
        return hasNext() ? rest.getFirst() : end;
    }

    TexNode peek(int ahead) {
        return rest.stream().skip(ahead).findFirst().orElse(end);
    }

    TexNode take() {
        return hasNext() ? rest.removeFirst() : end;
    }

    boolean accept(String text) {
        boolean found = peek().is(text);
        if (found) {
            take();
        }
        return found;
    }

    /** Takes the first characters of a word or number, as TeX does for an argument without braces, and leaves the rest. */
    TexNode takeCharacters(int count) {
        TexNode node = take();
        Token whole = node.token();
        String text = whole.text();
        if (text.length() <= count) {
            return node;
        }
        String tail = text.substring(count);
        Token.Kind kind = tail.matches(Token.NUMBER)
                ? Token.Kind.NUMBER
                : Character.isLetter(tail.charAt(0)) ? Token.Kind.NAME : Token.Kind.STRAY;
        rest.addFirst(TexNode.leaf(new Token(kind, tail, whole.line(), whole.column() + count, tail.length())));
        return TexNode.leaf(new Token(whole.kind(), text.substring(0, count), whole.line(), whole.column(), count));
    }
}
