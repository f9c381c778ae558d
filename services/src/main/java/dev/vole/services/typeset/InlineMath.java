package dev.vole.services.typeset;

import dev.vole.model.support.Greek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the part of LaTeX's mathematics that labels are made of: letters, symbols, scripts and accents. */
final class InlineMath {
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.)");

    private static final Map<String, String> SYMBOLS = pairs("cdot · times × pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠"
            + " approx ≈ equiv ≡ sim ~ to → rightarrow → leftarrow ← infty ∞ partial ∂ ell ℓ prime ′ ast * star * circ °"
            + " ldots … dots … varepsilon ε varphi φ vartheta ϑ varrho ϱ % % _ _ $ $ & & # # { { } }");

    private static final Map<String, String> ACCENTS = pairs("dot ˙ ddot ¨ bar ¯ hat ˆ tilde ˜");
    private static final Set<String> FUNCTIONS = Set.of("log", "ln", "exp", "sin", "cos", "tan", "max", "min", "det");
    private static final Set<String> SPACES = Set.of(",", ";", ":", " ", "quad");
    private static final Set<String> UPRIGHT = Set.of("mathrm", "operatorname", "mathsf");

    private static final String RELATIONS = "=<>≤≥≠≈≡→←";
    private static final String OPERATIONS = "+−×±";

    /** Groups nested deeper than this are left to JLaTeXMath. */
    private static final int MAX_DEPTH = 8;

    private final String text;
    private int at;
    private int depth;

    /** Whether everything so far has been understood. */
    private boolean inline = true;

    private InlineMath(String text) {
        this.text = text;
    }

    /** What stands between two dollar signs. */
    static Box read(String latex) {
        InlineMath reader = new InlineMath(latex);
        Box row = reader.row(FontFace.ITALIC, true);
        return reader.inline && reader.at == latex.length() ? row : new Box.Display(latex);
    }

    private static Map<String, String> pairs(String words) {
        List<String> list = List.of(words.split(" ", -1));
        return IntStream.range(0, list.size() / 2)
                .boxed()
                .collect(Collectors.toMap(k -> list.get(2 * k), k -> list.get(2 * k + 1)));
    }

    /** Up to a closing brace. Operators are spaced, but not in a script. */
    private Box row(FontFace letters, boolean spaced) {
        List<Box> boxes = new ArrayList<>();
        boolean afterOperand = false;
        while (inline && !isAt('}') && at < text.length()) {
            Box box = isAt('_') || isAt('^') ? scripts(letters) : atom(letters, spaced);
            String sign = box.plain();
            boolean binary = isOneOf(sign, RELATIONS) || (afterOperand && isOneOf(sign, OPERATIONS));
            boxes.add(
                    spaced && (binary || sign.equals(","))
                            ? new Box.Glyphs((binary ? " " : "") + sign + " ", FontFace.UPRIGHT)
                            : box);
            afterOperand = !isOneOf(sign, RELATIONS + OPERATIONS + "([,");
        }
        return new Box.Row(boxes);
    }

    private static boolean isOneOf(String sign, String signs) {
        return sign.length() == 1 && signs.contains(sign);
    }

    /** Passes over spaces, and looks at what follows. */
    private boolean isAt(char wanted) {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() && text.charAt(at) == wanted;
    }

    private boolean takes(char wanted) {
        boolean there = isAt(wanted);
        at += there ? 1 : 0;
        return there;
    }

    private Box scripts(FontFace letters) {
        Box above = takes('^') ? atom(letters, false) : Box.EMPTY;
        Box below = takes('_') ? atom(letters, false) : Box.EMPTY;
        return new Box.Scripts(below, above.equals(Box.EMPTY) && takes('^') ? atom(letters, false) : above);
    }

    private Box atom(FontFace letters, boolean spaced) {
        if (isAt('}') || at == text.length() || depth == MAX_DEPTH) {
            return giveUp();
        }
        depth++;
        Box atom = takes('{') ? group(letters, spaced) : isAt('\\') ? command(letters, spaced) : character(letters);
        depth--;
        return atom;
    }

    private Box group(FontFace letters, boolean spaced) {
        Box row = row(letters, spaced);
        return takes('}') ? row : giveUp();
    }

    private Box character(FontFace letters) {
        String character = Character.toString(text.codePointAt(at));
        at += character.length();
        return glyph(character.replace('-', '−').replace('\'', '′').replace('~', ' '), letters);
    }

    /** As in TeX, capital Greek letters stand upright. */
    private static Box glyph(String character, FontFace letters) {
        int code = character.codePointAt(0);
        boolean slants = Character.isLetter(code) && !(code >= 'Α' && code <= 'Ω');
        return new Box.Glyphs(character, slants || letters == FontFace.BOLD ? letters : FontFace.UPRIGHT);
    }

    private Box command(FontFace letters, boolean spaced) {
        Matcher command = COMMAND.matcher(text).region(at, text.length());
        if (!command.lookingAt()) {
            return giveUp();
        }
        at = command.end();
        String name = command.group(1);
        Optional<String> symbol =
                Greek.letter(name).map(String::valueOf).or(() -> Optional.ofNullable(SYMBOLS.get(name)));
        if (symbol.isPresent()) {
            return glyph(symbol.get(), letters);
        }
        if (SPACES.contains(name)) {
            return new Box.Glyphs(" ", FontFace.UPRIGHT);
        }
        if (FUNCTIONS.contains(name)) {
            return new Box.Glyphs(
                    name + (isAt('(') || isAt('_') || isAt('^') || isAt('}') ? "" : " "), FontFace.UPRIGHT);
        }
        if (ACCENTS.containsKey(name)) {
            return new Box.Accented(atom(letters, spaced), ACCENTS.get(name));
        }
        return switch (name) {
            case "text", "textrm" -> words();
            case "mathit" -> atom(FontFace.ITALIC, spaced);
            case "mathbf" -> atom(FontFace.BOLD, spaced);
            default -> UPRIGHT.contains(name) ? atom(FontFace.UPRIGHT, spaced) : giveUp();
        };
    }

    private Box words() {
        int end = takes('{') ? text.indexOf('}', at) : -1;
        if (end < 0) {
            return giveUp();
        }
        Box words = new Box.Glyphs(text.substring(at, end), FontFace.UPRIGHT);
        at = end + 1;
        return words;
    }

    private Box giveUp() {
        inline = false;
        return Box.EMPTY;
    }
}
