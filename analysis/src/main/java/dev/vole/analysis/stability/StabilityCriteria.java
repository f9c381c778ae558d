package dev.vole.analysis.stability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The algebraic tests for stability, worked in many digits because at a small step their terms nearly cancel. */
final class StabilityCriteria {
    /** Beyond this the determinants take long and tell a reader nothing. */
    static final int MAX_DEGREE = 12;

    private static final MathContext PRECISION = new MathContext(200);
    /** Eigenvalues have 16 digits, so a quantity that changes sign within their error is reported as 0. */
    private static final double[] NUDGES = {-1, 1};

    private StabilityCriteria() {}

    static List<Condition> routhHurwitz(Spectrum spectrum) {
        int n = spectrum.modes().size();
        List<String> names =
                switch (n) {
                    case 1 -> List.of("-f'");
                    case 2 -> List.of("-tr J", "det J");
                    case 3 -> List.of("a1", "a1*a2 - a3", "a3");
                    default ->
                        IntStream.rangeClosed(1, n)
                                .mapToObj(k -> k < n ? "Hurwitz determinant " + k : "a" + n)
                                .toList();
                };
        return conditions(names, spectrum, StabilityCriteria::hurwitzDeterminants);
    }

    static List<Condition> jury(Spectrum spectrum) {
        int n = spectrum.modes().size();
        List<String> names =
                switch (n) {
                    case 1 -> List.of("1 - F'", "1 + F'");
                    case 2 -> List.of("1 - tr J + det J", "1 + tr J + det J", "1 - |det J|");
                    default ->
                        Stream.concat(
                                        Stream.of("P(1)", n % 2 == 0 ? "P(-1)" : "-P(-1)", "1 - |det J|"),
                                        IntStream.range(2, n).mapToObj(row -> "1 - |last/first| in Jury row " + row))
                                .toList();
                };
        return conditions(names, spectrum, StabilityCriteria::juryTable);
    }

    private static List<Condition> conditions(
            List<String> names, Spectrum spectrum, Function<List<BigDecimal>, List<BigDecimal>> test) {
        List<BigDecimal> values = test.apply(polynomial(spectrum, 0));
        List<List<BigDecimal>> nudged = Arrays.stream(NUDGES)
                .mapToObj(nudge -> test.apply(polynomial(spectrum, nudge)))
                .toList();
        return IntStream.range(0, values.size())
                .mapToObj(k -> {
                    boolean sure = nudged.stream()
                            .allMatch(other -> k < other.size()
                                    && other.get(k).signum() == values.get(k).signum());
                    return new Condition(names.get(k), sure ? values.get(k).doubleValue() : 0);
                })
                .toList();
    }

    /** The coefficients 1, a1, ..., an, with each eigenvalue moved by a multiple of its error. */
    private static List<BigDecimal> polynomial(Spectrum spectrum, double nudge) {
        List<BigDecimal> product = List.of(BigDecimal.ONE);
        BigDecimal step = new BigDecimal(spectrum.step());
        for (Mode mode : spectrum.modes()) {
            BigDecimal re = new BigDecimal(mode.rate().re()).add(new BigDecimal(nudge * mode.error()));
            BigDecimal im = new BigDecimal(mode.rate().im());
            if (spectrum.step() > 0) {
                re = BigDecimal.ONE.add(step.multiply(re));
                im = step.multiply(im);
            }
            if (im.signum() == 0) {
                product = multiply(product, List.of(BigDecimal.ONE, re.negate()));
            } else if (im.signum() > 0) {
                product = multiply(
                        product,
                        List.of(BigDecimal.ONE, re.add(re).negate(), re.pow(2).add(im.pow(2))));
            }
        }
        return product;
    }

    private static List<BigDecimal> multiply(List<BigDecimal> first, List<BigDecimal> second) {
        List<BigDecimal> product =
                new ArrayList<>(Collections.nCopies(first.size() + second.size() - 1, BigDecimal.ZERO));
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                product.set(i + j, product.get(i + j).add(first.get(i).multiply(second.get(j)), PRECISION));
            }
        }
        return product;
    }

    /** The first n - 1 leading minors of the Hurwitz matrix, then an. */
    private static List<BigDecimal> hurwitzDeterminants(List<BigDecimal> a) {
        int n = a.size() - 1;
        List<BigDecimal> values = new ArrayList<>();
        for (int size = 1; size < n; size++) {
            BigDecimal[][] minor = new BigDecimal[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    int index = 2 * j - i + 1;
                    minor[i][j] = index >= 0 && index <= n ? a.get(index) : BigDecimal.ZERO;
                }
            }
            values.add(determinant(minor));
        }
        values.add(a.get(n));
        return values;
    }

    private static BigDecimal determinant(BigDecimal[][] rows) {
        BigDecimal product = BigDecimal.ONE;
        for (int k = 0; k < rows.length; k++) {
            int column = k;
            int pivot = IntStream.range(k, rows.length)
                    .boxed()
                    .max(Comparator.comparing(i -> rows[i][column].abs()))
                    .orElseThrow();
            Collections.swap(Arrays.asList(rows), k, pivot);
            product = product.multiply(pivot == k ? rows[k][k] : rows[k][k].negate(), PRECISION);
            for (int i = k + 1; i < rows.length && product.signum() != 0; i++) {
                BigDecimal factor = rows[i][k].divide(rows[k][k], PRECISION);
                for (int j = k; j < rows.length; j++) {
                    rows[i][j] = rows[i][j].subtract(factor.multiply(rows[k][j]), PRECISION);
                }
            }
        }
        return product;
    }

    /** P(1), (-1)^n P(-1), then 1 - |last/first| for each row of Jury's table, as far as it can be formed. */
    private static List<BigDecimal> juryTable(List<BigDecimal> a) {
        List<BigDecimal> values = new ArrayList<>();
        values.add(a.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        values.add(IntStream.range(0, a.size())
                .mapToObj(k -> k % 2 == 0 ? a.get(k) : a.get(k).negate())
                .reduce(BigDecimal.ZERO, BigDecimal::add));
        List<BigDecimal> row = a;
        while (row.size() > 2 && row.get(0).signum() != 0) {
            List<BigDecimal> above = row;
            int last = above.size() - 1;
            BigDecimal ratio = above.get(last).divide(above.get(0), PRECISION);
            values.add(BigDecimal.ONE.subtract(ratio.abs()));
            row = IntStream.range(0, last)
                    .mapToObj(k -> above.get(k).subtract(ratio.multiply(above.get(last - k)), PRECISION))
                    .toList();
        }
        return values;
    }
}
