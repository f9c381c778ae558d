package dev.vole.model.kernel;

import java.util.function.DoubleUnaryOperator;

/**
 * The exponential of a whole column, to within one ulp. HotSpot does not vectorise {@link Math#exp}.
 *
 * <p>With x = k ln 2 / 2048 + r, exp x = 2^(k/2048) (1 + p(r)) for a quartic p (Tang 1989). Only the loop that
 * looks up the powers of two is scalar, so everything else is kept out of it, in plain arithmetic that runs as SIMD.
 */
final class ColumnExp {
    private static final int BITS = 11;
    private static final int SIZE = 1 << BITS;
    private static final double PER_UNIT = SIZE / 0.6931471805599453;

    /** The unit ln 2 / 2048 in two parts, the first so short that its product with k is exact. */
    private static final double UNIT_HIGH = 0x1.62e42fep-1 / SIZE;

    private static final double UNIT_LOW = 0x1.f473de6af278fp-30 / SIZE;

    /** Adding this rounds to a whole number, and leaves it in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Within this bound the result is a normal number. */
    private static final double BOUND = 700;

    /** A k that fits in this many bits, with its sign, comes from well within the bound. */
    private static final int SAFE_BITS = BITS + 10;

    private static final long LEAST_SAFE = Double.doubleToRawLongBits(ROUNDER - (1 << (SAFE_BITS - 1)));

    /** The bits of 2^(j/2048), less those that the shift of k adds for j. */
    private static final long[] POWERS = new long[SIZE];

    static {
        for (int j = 0; j < SIZE; j++) {
            POWERS[j] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) j / SIZE)) - ((long) j << (52 - BITS));
        }
    }

    private ColumnExp() {}

    /** Turns the powers of two into a function's values. */
    private interface Finish {
        void run(double[] in, double[] powers, int lanes);
    }

    /** Called by compiled code, with two different arrays. */
    static void exp(double[] in, double[] out, int lanes) {
        evaluate(in, out, lanes, ColumnExp::finishExp, StrictMath::exp);
    }

    /** The same for exp x - 1, to 1e-12 of its value however small that is. */
    static void expm1(double[] in, double[] out, int lanes) {
        evaluate(in, out, lanes, ColumnExp::finishExpm1, StrictMath::expm1);
    }

    private static void evaluate(double[] in, double[] out, int lanes, Finish finish, DoubleUnaryOperator strict) {
        round(in, out, lanes);
        boolean safe = lookUp(out, lanes);
        finish.run(in, out, lanes);
        if (!safe) {
            mendExtremes(in, out, lanes, strict);
        }
    }

    private static void round(double[] in, double[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = in[i] * PER_UNIT + ROUNDER;
        }
    }

    /** Turns each rounded k into 2^(k/2048), and tells whether all were safe. */
    private static boolean lookUp(double[] column, int lanes) {
        long offsets = 0;
        for (int i = 0; i < lanes; i++) {
            long k = Double.doubleToRawLongBits(column[i]);
            offsets |= k - LEAST_SAFE;
            column[i] = Double.longBitsToDouble(POWERS[(int) k & (SIZE - 1)] + (k << (52 - BITS)));
        }
        return offsets >>> SAFE_BITS == 0;
    }

    private static void finishExp(double[] in, double[] powers, int lanes) {
        for (int i = 0; i < lanes; i++) {
            powers[i] += powers[i] * quartic(in[i]);
        }
    }

    private static void finishExpm1(double[] in, double[] powers, int lanes) {
        for (int i = 0; i < lanes; i++) {
            powers[i] = (powers[i] - 1) + powers[i] * quartic(in[i]);
        }
    }

    private static double quartic(double x) {
        double k = (x * PER_UNIT + ROUNDER) - ROUNDER;
        double r = (x - k * UNIT_HIGH) - k * UNIT_LOW;
        return r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24)));
    }

    private static void mendExtremes(double[] in, double[] out, int lanes, DoubleUnaryOperator function) {
        for (int i = 0; i < lanes; i++) {
            if (!(Math.abs(in[i]) < BOUND)) {
                out[i] = function.applyAsDouble(in[i]);
            }
        }
    }
}
