package dev.vole.services.figure;

/** The room around a rectangle, in the units of {@link Styles}. */
record Margins(double left, double top, double right, double bottom) {
    static final Margins NONE = new Margins(0, 0, 0, 0);

    /** Room enough for both. */
    Margins max(Margins other) {
        return new Margins(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Room for one around the other. */
    Margins plus(Margins other) {
        return new Margins(left + other.left, top + other.top, right + other.right, bottom + other.bottom);
    }
}
