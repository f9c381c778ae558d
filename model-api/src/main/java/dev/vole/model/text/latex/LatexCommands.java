package dev.vole.model.text.latex;

import dev.vole.model.support.Greek;
import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.TextFile;
import dev.vole.model.text.syntax.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The commands and environments of LaTeX that are read, by what they do. */
final class LatexCommands {
    /** Spacing, style and numbering, which leave the meaning as it is. */
    static final Set<String> SILENT = commands(", ; : ! > / displaystyle textstyle scriptstyle nonumber notag limits"
            + " nolimits allowbreak displaybreak allowdisplaybreaks noindent centering hfill thinspace medspace"
            + " thickspace negthinspace enspace enskip smallskip medskip bigskip small footnotesize normalsize strut"
            + " mathstrut");

    /** The same, with an argument. */
    static final Set<String> SILENT_WITH_ARGUMENT =
            commands("label tag vspace phantom hphantom vphantom intertext shortintertext noalign color");

    /** Those that size the bracket after them. */
    static final Set<String> SIZES =
            commands("left right big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr mleft mright");

    static final Set<String> FRACTIONS = commands("frac dfrac tfrac cfrac nicefrac sfrac");

    /** Those whose argument is one word, or prose. */
    static final Set<String> FONTS =
            commands("mathrm mathit mathsf mathtt operatorname text textrm textit textup textnormal mbox hbox");

    /** Those that set the rest of their group in such a font. */
    static final Set<String> FONT_SWITCHES = commands("rm it");

    /** The marks that make a letter another name, each with the ending that it gives: {@code \bar{x}} is {@code xbar}. */
    static final Map<String, String> ACCENTS = table(Map.of(
            "bar", "bar overline",
            "hat", "hat widehat",
            "tilde", "tilde widetilde",
            "cal", "mathcal",
            "bb", "mathbb"));

    /** Those that are one sign of the model language, or of the layout. */
    static final Map<String, String> SIGNS = table(Map.ofEntries(
            Map.entry("*", "cdot times ast star"),
            Map.entry("/", "div"),
            Map.entry(">=", "geq ge geqslant geqq"),
            Map.entry("<=", "leq le leqslant leqq"),
            Map.entry(">", "gt"),
            Map.entry("<", "lt"),
            Map.entry("=", "coloneqq"),
            Map.entry("'", "prime"),
            Map.entry("{", "{ lbrace"),
            Map.entry("}", "} rbrace"),
            Map.entry("[", "lbrack"),
            Map.entry("]", "rbrack"),
            Map.entry("|", "vert"),
            Map.entry("...", "dots ldots cdots"),
            Map.entry(TexNode.ROW, "\\ cr newline"),
            Map.entry(TexNode.SHIFT, "[ ] ( )"),
            Map.entry(TexNode.GAP, "quad qquad")));

    /** Environments, each with the number of arguments that follow its name. */
    static final Map<String, Integer> ENVIRONMENTS = new HashMap<>();

    static final String PARTIAL = "\\partial";
    static final String NABLA = "\\nabla";

    private static final Map<String, String> WORDS = table(Map.of(
            "d", "dd ud rmd dif diff",
            "in", "in",
            "inf", "infty",
            "pi", "pi",
            "ell", "ell",
            "varpi", "varpi",
            "sign", "sgn"));

    /** Named like functions, but the one takes braces and the other stands between its operands. */
    private static final Set<String> NOT_FUNCTIONS = commands("sqrt mod");

    private static final Set<String> READ_LATER = commands("lvert rvert lfloor rfloor");

    static {
        commands("equation align aligned flalign eqnarray split gather gathered multline multlined subequations"
                        + " displaymath math cases dcases rcases matrix center")
                .forEach(name -> ENVIRONMENTS.put(name.substring(1), 0));
        commands("array alignat alignedat IEEEeqnarray numcases subnumcases empheq")
                .forEach(name -> ENVIRONMENTS.put(name.substring(1), 1));
    }

    private LatexCommands() {}

    /** The word for a command that is a letter, a constant or a function. A Greek letter is the letter itself. */
    static Optional<String> word(String command) {
        String name = command.substring(1);
        return Optional.ofNullable(WORDS.get(command))
                .or(() -> Greek.letter(name).map(String::valueOf))
                .or(() -> Builtins.named(name)
                        .filter(known -> !NOT_FUNCTIONS.contains(command))
                        .map(known -> name));
    }

    /** The letter of which a command such as {@code \varphi} is a second shape. */
    static Optional<String> variantOf(String command) {
        return command.startsWith("\\var") && word(command).isEmpty()
                ? Greek.letter(command.substring("\\var".length())).map(String::valueOf)
                : Optional.empty();
    }

    /** Refuses a command that the lexer has left as it is, and that no later stage reads. */
    static void refuseUnknown(Token token) {
        if (token.is(PARTIAL) || token.is(NABLA)) {
            throw token.fault("of derivatives in space only the Laplacian is read, as \\nabla^2 u or \\Delta u;"
                    + " prey-taxis, advection and other fluxes are not supported");
        }
        if (token.kind() == Token.Kind.STRAY && token.text().startsWith("\\") && !READ_LATER.contains(token.text())) {
            throw token.fault("the LaTeX command " + TextFile.printable(token.text())
                    + " is not supported; if it is a macro of the paper, write what it stands for");
        }
    }

    private static Set<String> commands(String names) {
        return Set.of(("\\" + names.replace(" ", " \\")).split(" "));
    }

    private static Map<String, String> table(Map<String, String> namesByMeaning) {
        Map<String, String> table = new HashMap<>();
        namesByMeaning.forEach((meaning, names) -> commands(names).forEach(command -> table.put(command, meaning)));
        return Map.copyOf(table);
    }
}
