package dev.vole.schemes.orbit.batch;

import dev.vole.schemes.orbit.Ending;

/**
 * Where following an orbit stopped.
 *
 * @param ending how and when; stopping by the observer counts as completed
 * @param state the state at that time
 * @param steps the steps taken
 * @param surfaces the most thresholds that it slid on at once, in the later half of its time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Arrival(Ending ending, double[] state, long steps, int surfaces) {}
