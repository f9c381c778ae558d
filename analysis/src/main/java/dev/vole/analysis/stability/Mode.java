package dev.vole.analysis.stability;

/**
 * One eigenvalue mu of the Jacobian of a system's rates.
 *
 * @param rate mu; a map's multiplier is {@code 1 + step * mu}
 * @param growth {@code Re mu + step * |mu|^2 / 2}: negative when stable, for flows and maps alike
 * @param error how far the growth may be off through rounding
 */
public record Mode(Eigenvalue rate, double growth, double error) {
    /** {@return -1 if stable, 1 if unstable, and 0 if on the boundary as nearly as can be told} */
    public int sign() {
        return Math.abs(growth) <= error ? 0 : growth > 0 ? 1 : -1;
    }
}
