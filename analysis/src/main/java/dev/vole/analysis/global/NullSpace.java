package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The exact solutions of homogeneous linear equations, by elimination. The earliest unknowns are left free. */
final class NullSpace {
    /** Each other unknown, in terms of earlier ones. */
    private final TreeMap<Integer, LinearForm> solved = new TreeMap<>();

    private final List<Integer> free;

    /** The unknowns that are not listed are 0. */
    NullSpace(List<LinearForm> equations, Collection<Integer> unknowns) {
        for (LinearForm equation : equations) {
            LinearForm row = equation.within(unknowns);
            while (!row.isZero()) {
                Map.Entry<Integer, RationalFunction> last = row.coefficients.pollLastEntry();
                LinearForm known = solved.get(last.getKey());
                if (known == null) {
                    row.coefficients.replaceAll(
                            (unknown, c) -> c.over(last.getValue()).negate());
                    solved.put(last.getKey(), row);
                    break;
                }
                known.coefficients.forEach((unknown, c) -> row.add(unknown, c.times(last.getValue())));
            }
        }
        this.free = unknowns.stream()
                .filter(unknown -> !solved.containsKey(unknown))
                .sorted()
                .toList();
    }

    List<Integer> free() {
        return free;
    }

    /** The solution in which some free unknowns have given values, and the others are 0. */
    Map<Integer, RationalFunction> solution(Map<Integer, RationalFunction> given, RationalFunction zero) {
        Map<Integer, RationalFunction> values = new TreeMap<>(given);
        solved.forEach((unknown, form) -> values.put(unknown, form.at(values, zero)));
        return values;
    }
}
