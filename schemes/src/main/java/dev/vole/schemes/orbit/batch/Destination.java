package dev.vole.schemes.orbit.batch;

/**
 * The event at which an orbit is to end.
 *
 * @param event the position of its switch
 * @param afterLeaving whether it counts only once its guard has been seen to turn negative. The first return to a section
 *     then depends smoothly on a start that lies just short of it
 */
record Destination(int event, boolean afterLeaving) {}
