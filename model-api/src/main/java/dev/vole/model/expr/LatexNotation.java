package dev.vole.model.expr;

import dev.vole.model.support.Greek;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** LaTeX mathematics, with Greek names set as letters and trailing digits as subscripts. */
final class LatexNotation implements Notation {

    private static final Pattern NAME = Pattern.compile("(.+?)(?:_(.+?)|(\\d+))?(?:\\[(n(?:\\+1)?)])?('|\\^\\+)?");

    /** A letter that is set with a star, as its value at an equilibrium is. A longer name may be that of a sea star. */
    private static final Pattern STARRED = Pattern.compile("([A-Za-z](?:\\d+|_\\w+)?)_star");

    /** A Laplacian, or a partial derivative by time. */
    private static final Pattern SPATIAL = Pattern.compile("laplacian\\((.+)\\)|∂(.+)/∂t");

    /** A lagged value, and a name in its delay. */
    private static final Pattern LAGGED = Pattern.compile("([^(]+)\\(t - (.+)\\)");

    private static final Pattern WORD = Pattern.compile("(?<![\\d.])\\p{L}[\\p{L}\\d_]*");

    /** Products of constants are folded, so 2 pi arrives as one number. Any large double is some multiple of pi. */
    private static final int MAX_MULTIPLE = 1000;

    @Override
    public String number(double value) {
        long multiple = Math.round(Math.abs(value) / Math.PI);
        if (multiple > 0 && multiple <= MAX_MULTIPLE && Math.abs(value) == multiple * Math.PI) {
            return (value < 0 ? "-" : "") + (multiple == 1 ? "" : multiple + " \\, ") + "\\pi";
        }
        return Numbers.exact(value).replaceFirst("e(.*)", " \\\\times 10^{$1}");
    }

    @Override
    public String symbol(String name) {
        Matcher spatial = SPATIAL.matcher(name);
        if (spatial.matches()) {
            return spatial.group(1) != null
                    ? "\\nabla^{2} " + symbol(spatial.group(1))
                    : "\\frac{\\partial " + symbol(spatial.group(2)) + "}{\\partial t}";
        }
        Matcher lagged = LAGGED.matcher(name);
        if (lagged.matches()) {
            return symbol(lagged.group(1)) + "(t - "
                    + WORD.matcher(lagged.group(2))
                            .replaceAll(word -> Matcher.quoteReplacement(symbol(word.group())))
                            .replace("*", " \\, ")
                    + ")";
        }
        Matcher starred = STARRED.matcher(name);
        if (starred.matches()) {
            return "{" + symbol(starred.group(1)) + "^{*}}";
        }
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return word(name);
        }
        String suffix = parts.group(2) != null ? word(parts.group(2)) : parts.group(3);
        String subscript =
                Stream.of(suffix, parts.group(4)).filter(Objects::nonNull).collect(Collectors.joining(","));
        String text = word(parts.group(1)) + (subscript.isEmpty() ? "" : "_{" + subscript + "}");
        if (parts.group(5) == null) {
            return text;
        }
        return parts.group(5).equals("'") ? "\\frac{d" + text + "}{dt}" : text + "^{+}";
    }

    private static String word(String word) {
        Optional<String> greek = Greek.name(word);
        if (greek.isPresent() || word.equals("dt")) {
            return "\\" + greek.orElse("Delta t");
        }
        if (word.matches("(tr|det) \\w")) {
            return word.replaceFirst("(\\w+) ", "\\\\mathrm{$1} \\\\, ");
        }
        if (word.length() > 1 && word.contains(" ")) {
            return "\\mbox{" + word + "}";
        }
        if (word.length() == 1 && word.charAt(0) > '~') {
            return word.equals("ϕ") ? "\\phi" : word.charAt(0) < 0x100 ? "\\mbox{" + word + "}" : "?";
        }
        if (word.length() == 1 || word.chars().allMatch(Character::isDigit)) {
            return word.replaceAll("[_#]", "\\\\$0");
        }
        return word.chars()
                .mapToObj(c -> word(Character.toString(c)))
                .map(letter -> letter.length() > 1 ? "{" + letter + "}" : letter)
                .collect(Collectors.joining("", "\\mathit{", "}"));
    }

    @Override
    public String bracket(String inner) {
        return "\\left(" + inner + "\\right)";
    }

    @Override
    public String product(String left, String right) {
        boolean numeral = Character.isDigit(right.charAt(0)) || (right.startsWith("\\frac") && left.matches("[\\d.]+"));
        return left + (numeral ? " \\cdot " : " \\, ") + right;
    }

    @Override
    public String quotient(String numerator, String denominator) {
        return "\\frac{" + numerator + "}{" + denominator + "}";
    }

    @Override
    public boolean isStacked() {
        return true;
    }

    @Override
    public String power(String base, String exponent) {
        return base + "^{" + exponent + "}";
    }

    @Override
    public String call(Operator function, List<String> arguments) {
        String inner = String.join(", ", arguments);
        return switch (function) {
            case SQRT -> "\\sqrt{" + inner + "}";
            case ABS -> "\\left|" + inner + "\\right|";
            case FLOOR -> "\\left\\lfloor " + inner + "\\right\\rfloor";
            case EXPM1 -> bracket("\\exp" + bracket(inner) + " - 1");
            case LOG -> "\\ln" + bracket(inner);
            case LOG10 -> "\\log_{10}" + bracket(inner);
            case ASIN, ACOS, ATAN -> "\\arc" + function.functionName().substring(1) + bracket(inner);
            case ROOT, LINEAR_SOLVE -> "\\mathrm{solve}" + bracket(inner);
            default -> "\\" + function.functionName() + bracket(inner);
        };
    }

    @Override
    public String choice(String test, String yes, String no) {
        return "\\left\\{\\begin{array}{ll}" + yes + " & \\mathrm{if}\\ " + test + " \\geq 0 \\\\ " + no
                + " & \\mathrm{otherwise}\\end{array}\\right.";
    }
}
