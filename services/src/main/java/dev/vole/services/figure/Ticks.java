package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.TextLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The scale of an axis: round values whose labels keep clear of each other, the same in every locale.
 *
 * @param major the labelled ticks
 * @param minor where the others stand, as shares of the axis
 * @param markup the axis's label, with any power of ten that the ticks have in common
 */
record Ticks(List<Tick> major, List<Double> minor, String markup) {
    /** The room that a tick likes to have, and the gap that labels need. */
    private static final double ROOM_ACROSS = 3 * Styles.EM;

    private static final double ROOM_UP = 1.7 * Styles.EM;
    private static final double GAP = 0.5 * Styles.EM;
    private static final int MOST = 8;

    /** Values within these powers of ten are written out. */
    private static final Interval WRITTEN_OUT = new Interval(-3, 4);

    /** A tick that rounding has put this share of a step beyond the range is still in it. */
    private static final double SLACK = 1e-6;

    /**
     * A labelled tick.
     *
     * @param share how far along the axis it stands
     * @param markup its value
     * @param text the same, set
     */
    record Tick(double share, String markup, TextLine text) {
        Tick(double share, String markup) {
            this(share, markup, Styles.text(markup));
        }
    }

    /** The scale of an axis that has its range, at a length on the page. One with no label has none. */
    static Ticks of(Axis axis, double length, boolean vertical) {
        if (!axis.categories().isEmpty() && !axis.label().isEmpty()) {
            return new Ticks(
                    IntStream.range(0, axis.categories().size())
                            .filter(k -> axis.limits().contains(k + 1))
                            .mapToObj(k -> new Tick(
                                    axis.share(k + 1), axis.categories().get(k)))
                            .toList(),
                    List.of(),
                    axis.label());
        }
        if (axis.label().isEmpty()) {
            return new Ticks(List.of(), List.of(), "");
        }
        boolean decades = axis.logarithmic()
                && axis.limits().upper() >= 10 * axis.limits().lower();
        double wanted = Math.max(3, Math.min(MOST, length / (vertical ? ROOM_UP : ROOM_ACROSS)));
        Ticks ticks = decades ? decades(axis, wanted) : linear(axis, wanted);
        while (ticks.collide(length, vertical)) {
            wanted /= 1.3;
            ticks = decades ? decades(axis, wanted) : linear(axis, wanted);
        }
        return ticks;
    }

    private boolean collide(double length, boolean vertical) {
        return IntStream.range(1, major.size()).anyMatch(k -> {
            Tick before = major.get(k - 1);
            Tick tick = major.get(k);
            double needed = vertical
                    ? Styles.EM
                    : GAP + (before.text().width() + tick.text().width()) / 2;
            return (tick.share() - before.share()) * length < needed;
        });
    }

    TextLine label() {
        return Styles.text(markup);
    }

    /** The width of the widest number. */
    double width() {
        return major.stream().mapToDouble(tick -> tick.text().width()).max().orElse(0);
    }

    /** How far a label on a horizontal axis of some length reaches beyond its right end. */
    double overhang(double length) {
        return major.stream()
                .mapToDouble(tick -> tick.text().width() / 2 - (1 - tick.share()) * length)
                .reduce(0, Math::max);
    }

    /** At most about so many steps of 1, 2 or 5 times a power of ten, but two ticks if the next finer step gives them. */
    private static Ticks linear(Axis axis, double wanted) {
        Interval range = axis.limits();
        int index = 3 * (int) Math.floor(Math.log10(range.width() / wanted));
        while (step(index).doubleValue() * wanted < range.width() * (1 - SLACK)) {
            index++;
        }
        boolean lone = multiples(range, step(index)).size() < 2 && wanted >= 2;
        List<BigDecimal> values = multiples(range, step(lone ? index - 1 : index));
        int magnitude = (int) Math.floor(Math.log10(values.stream()
                .mapToDouble(value -> value.abs().doubleValue())
                .max()
                .orElse(0)));
        int power = values.size() < 2 || WRITTEN_OUT.contains(magnitude) ? 0 : magnitude;
        return new Ticks(
                values.stream()
                        .map(value -> new Tick(axis.share(value.doubleValue()), digits(value, power)))
                        .toList(),
                List.of(),
                axis.label() + (power == 0 ? "" : " (×" + powerOfTen(power) + ")"));
    }

    private static BigDecimal step(int index) {
        return BigDecimal.valueOf(List.of(1, 2, 5).get(Math.floorMod(index, 3)), -Math.floorDiv(index, 3));
    }

    /** Decimal arithmetic gives each the same number of places. */
    private static List<BigDecimal> multiples(Interval range, BigDecimal step) {
        double size = step.doubleValue();
        return LongStream.rangeClosed(
                        (long) Math.ceil(range.lower() / size - SLACK), (long) Math.floor(range.upper() / size + SLACK))
                .limit(2 * MOST)
                .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)))
                .toList();
    }

    private static String digits(BigDecimal value, int power) {
        BigDecimal scaled = value.scaleByPowerOfTen(-power);
        return scaled.setScale(Math.max(0, scaled.scale())).toPlainString().replace('-', '−');
    }

    private static String powerOfTen(int power) {
        return "$10^{" + power + "}$";
    }

    private static Ticks decades(Axis axis, double wanted) {
        double least = Math.log10(axis.limits().lower());
        double most = Math.log10(axis.limits().upper());
        int rough = Math.max(1, (int) Math.ceil((most - least) / wanted));
        int every = rough <= 5 ? rough : 5 * ((rough + 4) / 5);
        // Over little more than a decade, 2 and 5 are labelled too.
        boolean fine = 3 * (most - least) <= Math.min(wanted + 1, 6)
                && least >= WRITTEN_OUT.lower()
                && most <= WRITTEN_OUT.upper();
        List<Tick> major = new ArrayList<>();
        List<Double> minor = new ArrayList<>();
        for (int power = (int) Math.floor(least); power <= most + SLACK; power++) {
            for (int digit = 1; digit <= (every == 1 ? 9 : 1); digit++) {
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                double share = axis.share(value.doubleValue());
                if (share < -SLACK || share > 1 + SLACK) {
                    continue;
                }
                if (fine ? 10 % digit == 0 : digit == 1 && power % every == 0) {
                    major.add(new Tick(share, fine ? digits(value, 0) : powerOfTen(power)));
                } else if (every <= 5) {
                    minor.add(share);
                }
            }
        }
        return new Ticks(major, minor, axis.label());
    }
}
