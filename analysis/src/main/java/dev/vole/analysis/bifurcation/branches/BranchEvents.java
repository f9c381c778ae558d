package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.ModeThreshold;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What happens on the branches of a family, each event once although every branch through it reports it. */
final class BranchEvents {
    /** Bifurcations this close, relatively, are one point seen from two branches. */
    static final double SAME = 1e-7;

    /** The end of a branch, or a change found by bisection, is known less well. */
    private static final double SAME_END = 1e-5;

    /** Frequencies that differ by more than this share belong to different modes. */
    private static final double SAME_FREQUENCY = 1e-3;

    private final Family family;
    private final double[] typical;
    private final List<Bifurcation> crossings = new ArrayList<>();
    private final List<Bifurcation> meetings = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<Obstacle> switches = new ArrayList<>();
    private final List<ModeThreshold> thresholds = new ArrayList<>();

    BranchEvents(Family family, double[] typical) {
        this.family = family;
        this.typical = typical;
    }

    void add(BranchScan scan, BranchEnds ends) {
        obstacles.addAll(scan.obstacles());
        switches.addAll(scan.switches());
        thresholds.addAll(scan.thresholds());
        meetings.addAll(ends.meetings);
        exits.addAll(ends.exits);
        for (Bifurcation point : scan.bifurcations()) {
            if (crossings.stream()
                    .noneMatch(known -> isAt(known, point.value(), point.state(), SAME)
                            && Math.abs(known.frequency() - point.frequency())
                                    <= SAME_FREQUENCY * Math.abs(known.frequency()))) {
                crossings.add(point);
            }
        }
    }

    /** By increasing value. */
    List<Bifurcation> bifurcations() {
        List<Bifurcation> points = new ArrayList<>(crossings);
        for (Bifurcation meeting : meetings) {
            Predicate<Bifurcation> same = known -> isAt(known, meeting.value(), meeting.state(), SAME_END);
            if (points.stream().noneMatch(same)) {
                points.add(meeting);
            } else if (family.linearization().isSingular(meeting.state().toArray())) {
                // At 0/0 the other species invade the arriving branch at other rates than they do the face.
                points.replaceAll(
                        known -> same.test(known) ? bearing(known, known.othersStable(), meeting.bornStable()) : known);
            }
        }
        points.replaceAll(point ->
                !point.type().isSpatial() && family.formsPattern(point.state().toArray(), point.value())
                        ? bearing(point, false, false)
                        : point);
        points.sort(Comparator.comparingDouble(Bifurcation::value));
        return List.copyOf(points);
    }

    private static Bifurcation bearing(Bifurcation point, boolean othersStable, boolean stable) {
        return new Bifurcation(
                point.type(),
                point.value(),
                point.state(),
                point.spectrum(),
                point.critical(),
                point.normalForm(),
                point.spurious(),
                othersStable,
                stable);
    }

    /** By increasing value. */
    List<ModeThreshold> thresholds() {
        return thresholds.stream()
                .sorted(Comparator.comparingDouble(ModeThreshold::value))
                .toList();
    }

    /** Those that are no bifurcation, by increasing value. */
    List<Exit> exits() {
        List<Bifurcation> points = bifurcations();
        return exits.stream()
                .filter(exit -> points.stream().noneMatch(point -> isAt(point, exit.value(), exit.state(), SAME_END)))
                .sorted(Comparator.comparingDouble(Exit::value))
                .toList();
    }

    /** With each change of stability that nothing else explains. */
    List<Obstacle> obstacles() {
        List<Double> explained = Stream.concat(
                        values().stream(), obstacles.stream().map(Obstacle::value))
                .toList();
        return Stream.concat(
                        obstacles.stream(),
                        switches.stream()
                                .filter(change ->
                                        explained.stream().noneMatch(value -> isNear(value, change.value(), SAME_END))))
                .toList();
    }

    /** Where branches may begin or end. */
    List<Double> values() {
        return Stream.concat(
                        bifurcations().stream().map(Bifurcation::value),
                        exits().stream().map(Exit::value))
                .toList();
    }

    /** Whether a branch passes a bifurcation at one of its points. */
    boolean isAt(Bifurcation point, Branch.Point own) {
        return isAt(point, own.value(), own.state(), SAME_END);
    }

    private boolean isAt(Bifurcation point, double value, State state, double tolerance) {
        return isNear(point.value(), value, tolerance)
                && IntStream.range(0, typical.length)
                        .allMatch(i -> Math.abs(point.state().get(i) - state.get(i))
                                <= 100 * tolerance * (Math.abs(point.state().get(i)) + typical[i]));
    }

    private boolean isNear(double value, double other, double tolerance) {
        return Math.abs(value - other)
                <= tolerance * (Math.abs(value) + family.range().interval().width() / 100);
    }
}
