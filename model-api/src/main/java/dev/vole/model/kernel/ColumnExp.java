package dev.vole.model.kernel;

/**
 * The exponential of a whole column, to within one ulp. HotSpot does not vectorise {@link Math#exp}.
 *
 * <p>With x = k ln 2 / 2048 + r, exp x = 2^(k/2048) (1 + p(r)) for a quartic p (Tang 1989). One loop evaluates p in plain
 * arithmetic, which runs as SIMD; a second looks up the powers of two.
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

    /** The bits of 2^(j/2048), less those that the shift of k adds for j. */
    private static final long[] POWERS = new long[SIZE];

    static {
        for (int j = 0; j < SIZE; j++) {
            POWERS[j] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) j / SIZE)) - ((long) j << (52 - BITS));
        }
    }

    private ColumnExp() {}

    /** Called by compiled code, with two different arrays. */
    static void exp(double[] in, double[] out, int lanes) {
        remainders(in, out, lanes);
        scale(in, out, lanes);
    }

    /** The same for exp x - 1, to 1e-12 of its value however small that is. */
    static void expm1(double[] in, double[] out, int lanes) {
        remainders(in, out, lanes);
        for (int i = 0; i < lanes; i++) {
            double power = power(in[i]);
            out[i] = Math.abs(in[i]) < BOUND ? (power - 1) + power * out[i] : StrictMath.expm1(in[i]);
        }
    }

    private static double power(double x) {
        long k = Double.doubleToRawLongBits(x * PER_UNIT + ROUNDER);
        return Double.longBitsToDouble(POWERS[(int) k & (SIZE - 1)] + (k << (52 - BITS)));
    }

    private static void remainders(double[] in, double[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double k = (in[i] * PER_UNIT + ROUNDER) - ROUNDER;
            double r = (in[i] - k * UNIT_HIGH) - k * UNIT_LOW;
            out[i] = r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24)));
        }
    }

    private static void scale(double[] in, double[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double x = in[i];
            double power = power(x);
            out[i] = Math.abs(x) < BOUND ? power + power * out[i] : StrictMath.exp(x);
        }
    }
}
