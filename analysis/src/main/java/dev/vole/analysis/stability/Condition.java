package dev.vole.analysis.stability;

/**
 * A quantity that must be positive for stability.
 *
 * @param quantity its formula; P is the characteristic polynomial z^n + a1 z^(n-1) + ... + an
 * @param value its value
 */
public record Condition(String quantity, double value) {
    /** {@return whether the quantity is positive} */
    public boolean holds() {
        return value > 0;
    }
}
