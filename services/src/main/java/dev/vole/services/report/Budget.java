package dev.vole.services.report;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Work;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.ValueType;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * How much work each part of a report may do. It is counted, not timed, so the same parts are cut on every machine.
 *
 * @param factor the multiple of the usual amount
 */
public record Budget(double factor) {
    private static final Logger LOG = LoggerFactory.getLogger(Budget.class);

    /** The most that can be asked for: months of work, and still far from the largest {@code long}. */
    private static final double MOST = 1e6;

    /** The multiple to suggest after a cut. */
    private static final int RAISE = 10;

    /** Enough for the whole report on an ordinary model. */
    public static final Budget USUAL = new Budget(1);

    /** The option that sets the factor. */
    public static final Option<Double> OPTION = Option.of(
            "budget",
            "N",
            ValueType.number(new Limits(0, true, MOST)),
            "Budget",
            "Allow each section N times the usual work, which is counted and not timed.");

    /**
     * {@return a result that stands alone, which may take as much work as the largest section of a report}
     *
     * @throws NoAnswerException if it needs more
     */
    public <T> T require(String name, Supplier<T> work) {
        double largest = Arrays.stream(Section.values())
                .mapToDouble(section -> section.operations)
                .max()
                .orElseThrow();
        return within(name, largest, work)
                .orElseThrow(
                        () -> new NoAnswerException("it ran out of its budget of work; " + raised() + " allows more"));
    }

    /** The result of some work, unless it needs more than this multiple of its usual operations. */
    <T> Optional<T> within(String name, double usualOperations, Supplier<T> work) {
        long limit = (long) (factor * usualOperations);
        Work.Account account = Work.fork();
        Optional<T> result = account.run(() -> Work.within(limit, work));
        account.settle();
        LOG.debug("Operations for {}: {} of {}{}", name, account.spent(), limit, result.isPresent() ? "" : ", cut");
        return result;
    }

    /** The option that asks for more, as it is typed. */
    String raised() {
        return OPTION.flag() + " " + Numbers.exact(Math.min(MOST, Numbers.round(RAISE * factor, 6)));
    }
}
