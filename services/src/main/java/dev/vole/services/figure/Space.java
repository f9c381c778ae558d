package dev.vole.services.figure;

/**
 * What makes a figure three-dimensional. Its two other axes then lie in the floor.
 *
 * @param axis the vertical axis
 * @param azimuth the direction from which it is seen, in degrees anticlockwise from the first axis
 * @param elevation the height from which it is seen, in degrees above the floor
 */
public record Space(Axis axis, double azimuth, double elevation) {
    /** {@return a space seen from the front right and a little above, so that no axis hides another} */
    public static Space of(Axis axis) {
        return new Space(axis, -55, 22);
    }

    /** {@return the same with another vertical axis} */
    public Space along(Axis other) {
        return new Space(other, azimuth, elevation);
    }

    /** {@return the same seen from elsewhere, but never upside down} */
    public Space from(double otherAzimuth, double otherElevation) {
        return new Space(axis, Math.IEEEremainder(otherAzimuth, 360), Math.max(-90, Math.min(90, otherElevation)));
    }
}
