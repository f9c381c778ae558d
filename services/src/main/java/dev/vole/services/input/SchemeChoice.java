package dev.vole.services.input;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.consistency.Reference;
import dev.vole.model.InvalidInputException;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.Schemes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a scheme as users name it: {@code nsfd}, {@code nsfd:in-turn}, {@code published:q=2} or {@code nsfd:q=auto}. */
public final class SchemeChoice {
    private static final String RATE = "q=";

    private SchemeChoice() {}

    /** {@return the written or built-in scheme, with its denominator function if one is asked for} */
    public static Scheme of(String text, Subject subject) {
        Map<Boolean, List<String>> words = Arrays.stream(text.split(":", -1))
                .map(String::strip)
                .collect(Collectors.partitioningBy(word -> word.startsWith(RATE)));
        Scheme scheme = Schemes.named(String.join(":", requireNonNull(words.get(false))), subject.model());
        List<String> rates = requireNonNull(words.get(true));
        if (rates.isEmpty()) {
            return scheme;
        }
        String rate = String.join(":", rates).substring(RATE.length());
        if (rate.equals("auto")) {
            return scheme.withDenominator(new Reference(subject.flow()).denominatorRate(scheme));
        }
        if (!rate.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new InvalidInputException(
                    "q needs a number or 'auto', as in " + scheme.name() + ":q=2; not '" + rate + "'");
        }
        return scheme.withDenominator(Double.parseDouble(rate));
    }
}
