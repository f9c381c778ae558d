package dev.vole.analysis;

/** Hears how far a long computation has come. It is called from worker threads, one call at a time. */
@FunctionalInterface
public interface Progress {
    /** Ignores all reports. */
    Progress NONE = (stage, done, total) -> {};

    /**
     * Reports that some of a stage's equal parts are done.
     *
     * @param stage the name of the stage, as a user may see it
     * @param done the parts that are finished, from 0 to the total
     * @param total the parts of this stage
     */
    void report(String stage, int done, int total);
}
