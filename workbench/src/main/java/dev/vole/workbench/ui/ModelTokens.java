package dev.vole.workbench.ui;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fife.ui.rsyntaxtextarea.AbstractTokenMaker;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMap;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Colours the model language. */
final class ModelTokens extends AbstractTokenMaker {
    private static final Pattern PIECE = Pattern.compile(
            "(#.*)|((?i:(?<=^\\s{0,20})(?:title|param|let|init|domain|scheme|end)\\b(?!['\\[])|(?<= )in(?= *[\\[(])|(?<=],? )periodic\\b"
                    + "|(?<=^\\s{0,20})(?:(?:every|when)\\b(?=[^#]*:)|space(?=\\s+\\S+\\s+in\\b)|history(?=\\s+\\p{L}[^#]*=)|period(?=\\s+[^\\s#=][^#=]*+(?:#|$)))|(?<=^\\s{0,20}every\\s[^:#]{1,80}\\s)from\\b))|([\\p{L}_][\\p{L}\\w]*+(?=\\())"
                    + "|([\\p{L}_][\\p{L}\\w]*)|(\\d[\\d.]*(?:[eE][-+]?\\d+)?)|(\\s+)|(.)",
            Pattern.DOTALL);

    private static final Pattern WORD = Pattern.compile("\\S+\\s*|\\s+");

    private static final List<Integer> TYPES = List.of(
            TokenTypes.COMMENT_EOL,
            TokenTypes.RESERVED_WORD,
            TokenTypes.FUNCTION,
            TokenTypes.IDENTIFIER,
            TokenTypes.LITERAL_NUMBER_FLOAT,
            TokenTypes.WHITESPACE,
            TokenTypes.IDENTIFIER);

    @Override
    public TokenMap getWordsToHighlight() {
        return new TokenMap();
    }

    @Override
    public Token getTokenList(javax.swing.text.Segment line, int initialType, int offset) {
        resetTokenList();
        Matcher piece = PIECE.matcher(line);
        while (piece.find()) {
            int group = IntStream.rangeClosed(1, TYPES.size())
                    .filter(k -> piece.start(k) >= 0)
                    .findFirst()
                    .orElseThrow();
            // Lines wrap between tokens, so a comment is one token for each word.
            Matcher word = WORD.matcher(line).region(piece.start(), piece.end());
            while (word.find()) {
                addToken(
                        line,
                        line.offset + word.start(),
                        line.offset + word.end() - 1,
                        TYPES.get(group - 1),
                        offset + word.start());
            }
        }
        addNullToken();
        return firstToken;
    }
}
