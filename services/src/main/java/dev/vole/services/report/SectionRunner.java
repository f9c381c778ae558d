package dev.vole.services.report;

import dev.vole.services.input.CommandText;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/** Does the work of sections within their budgets, and says in the report where it ran out. */
record SectionRunner(Report.Builder report, Subject subject, Budget budget) {
    /** The shares of a section's usual size that are tried in turn when the whole is too much. */
    private static final List<Double> COARSER = List.of(1.0 / 8, 1.0 / 64);

    /** Each of those attempts gets this share of the budget, so that a section does at most twice its budget in all. */
    private static final double RETRY = 0.5;

    /**
     * Each step of a stroboscopic map is an integration, so its sections get this many times the usual budget. So do the
     * attractors of any forced flow, which has no sink to catch its orbits early.
     */
    private static final double STROBOSCOPIC = 4;

    /**
     * A section at a coarser setting.
     *
     * @param setting that setting, in words
     * @param result what was found with it
     */
    record Coarse<T>(String setting, T result) {}

    /** The result of a section that is of use only whole. The options are those that its own command needs. */
    <T> Optional<T> whole(Section section, List<String> options, Supplier<T> work) {
        Optional<T> result = attempt(section, 1, work);
        if (result.isEmpty()) {
            cut(section, Optional.empty(), subject, options);
        }
        return result;
    }

    /** The result of a section, or else that of the same work on a share of its points or of its length. */
    <T> Optional<T> wholeOrCoarser(
            Section section, List<String> options, Supplier<T> work, DoubleFunction<Coarse<T>> coarser) {
        return attempt(section, 1, work).or(() -> {
            Optional<Coarse<T>> kept = COARSER.stream()
                    .flatMap(share -> attempt(section, RETRY, () -> coarser.apply(share)).stream())
                    .findFirst();
            cut(section, kept.map(Coarse::setting), subject, options);
            return kept.map(Coarse::result);
        });
    }

    /** The result of work within a share of a section's budget. It is for the caller to tell of a cut. */
    <T> Optional<T> attempt(Section section, double share, Supplier<T> work) {
        boolean forced = section == Section.ATTRACTORS
                && !subject.isMap()
                && subject.whole().isForced();
        double allowance = subject.isStroboscopic() || forced ? STROBOSCOPIC : 1;
        return budget.within(section.work, allowance * share * section.operations, work);
    }

    /** A share of some points, of which a range needs two. */
    static int fewer(int points, double share) {
        return (int) Math.max(2, Math.round(share * points));
    }

    /** Tells of a cut at the present end of the report. */
    void cut(Section section, Optional<String> kept, Subject about, List<String> options) {
        report.add(new Cut(
                section,
                kept,
                budget.raised(),
                CommandText.of(section.command, about, options.toArray(String[]::new))));
    }
}
