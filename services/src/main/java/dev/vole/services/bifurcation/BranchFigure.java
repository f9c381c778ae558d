package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.ThresholdBifurcation;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The branch diagram: each variable against the parameter, solid where stable and dashed where not. */
public final class BranchFigure {
    /** A branch that runs off to infinity is cut off where it spends this share of the range. */
    private static final double TAIL = 0.03;

    /** A branch that rises to more than this many times its usual size is taken to run off. */
    private static final double SPIKE = 10;

    /** An unstable branch that a scheme has invented is shown as far as this many ranges from the others. */
    private static final double GHOST_REACH = 1;

    private static final double MARGIN = 0.08;

    private BranchFigure() {}

    /** A part of a branch, between two of its points, with one kind of stability. */
    record Run(int from, int to, Stability kind) {}

    static Figure of(BifurcationsResult result) {
        Bifurcations found = result.bifurcations();
        DynamicalSystem system = result.subject().skeleton();
        return Figure.perVariable(result.subject().caption(found.range()), Axis.of(found.range()), system, i -> {
            Axis up = Axis.of(system.variableNames().get(i));
            Interval range = range(result, i, branch -> true);
            return new Figure.Panel(
                    range.width() > Axis.CONSTANT_WITHIN * range.magnitude() ? up.over(range) : up, result.layers(i));
        });
    }

    static List<Run> runs(List<Stability> classes) {
        List<Run> runs = new ArrayList<>();
        for (int from = 0, to = 1; to < classes.size(); to++) {
            if (to == classes.size() - 1 || between(classes, to + 1) != between(classes, to)) {
                runs.add(new Run(from, to, between(classes, to)));
                from = to;
            }
        }
        return runs;
    }

    /** {@return the branches and their named points, for one variable} */
    public static List<Layer> layers(Bifurcations found, int variable) {
        List<Layer> stable = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (Branch branch : found.allBranches()) {
            boolean pseudo = found.pseudoBranches().contains(branch);
            for (Run run :
                    runs(branch.points().stream().map(Branch.Point::behavior).toList())) {
                Points line = Points.of(
                        branch.points().subList(run.from(), run.to() + 1),
                        Branch.Point::value,
                        point -> point.state().get(variable));
                (run.kind() == Stability.SINK ? stable : layers)
                        .add(pseudo ? pseudoLine(line, run.kind()) : line(line, run.kind(), branch.spurious()));
            }
        }
        layers.addAll(stable);
        List<Bifurcation> named = found.points().stream()
                .filter(point -> !point.spurious() || point.othersStable())
                .toList();
        layers.add(new Layer.Marks(
                "",
                Points.of(named, Bifurcation::value, point -> point.state().get(variable)),
                Ink.PLAIN,
                Layer.Mark.DIAMOND));
        named.forEach(point -> layers.add(new Layer.Note(
                Narration.name(point.type()), point.value(), point.state().get(variable))));
        for (ThresholdBifurcation point : found.thresholdPoints()) {
            double height = point.state().get(variable);
            layers.add(new Layer.Marks("", Points.of(point.value(), height), Ink.PLAIN, Layer.Mark.SQUARE));
            layers.add(new Layer.Note(ThresholdFindings.name(point.type()), point.value(), height));
        }
        return layers;
    }

    private static Layer pseudoLine(Points points, Stability kind) {
        return switch (kind) {
            case SINK -> new Layer.Line("stable on a threshold", points, Ink.GREEN, Layer.Pen.BOLD);
            case SADDLE -> new Layer.Line("unstable on a threshold", points, Ink.PURPLE, Layer.Pen.DASHED);
            default -> line(points, kind, false);
        };
    }

    /** The class on the step that ends at an index: sink, saddle for any unstable one, or neither. */
    private static Stability between(List<Stability> classes, int index) {
        Set<Stability> ends = EnumSet.of(classes.get(index - 1), classes.get(index));
        return ends.contains(Stability.SADDLE) || ends.contains(Stability.SOURCE)
                ? Stability.SADDLE
                : ends.contains(Stability.SINK) ? Stability.SINK : Stability.UNKNOWN;
    }

    private static Layer line(Points points, Stability kind, boolean spurious) {
        String origin = spurious ? ", not the flow's" : "";
        return switch (kind) {
            case SINK -> new Layer.Line("stable" + origin, points, spurious ? Ink.SKY : Ink.BLUE, Layer.Pen.BOLD);
            case SADDLE ->
                new Layer.Line("unstable" + origin, points, spurious ? Ink.ORANGE : Ink.RED, Layer.Pen.DASHED);
            default -> new Layer.Line("neutral or unknown", points, Ink.FAINT, Layer.Pen.DOTTED);
        };
    }

    /** {@return a range of one variable, with a margin, in which the cycles, the named points and some branches show} */
    public static Interval range(BifurcationsResult result, int variable, Predicate<Branch> wanted) {
        Bifurcations found = result.bifurcations();
        Interval shown = result.cycles().stream()
                .flatMap(cycles -> cycles.layers(variable).stream())
                .map(layer -> layer.points().extent(1, false))
                .reduce(Interval.EMPTY, Interval::hull);
        Interval ghosts = Interval.EMPTY;
        boolean anyOwn = found.branches().stream().anyMatch(branch -> !branch.spurious());
        for (Branch branch : found.allBranches().stream().filter(wanted).toList()) {
            if (anyOwn
                    && branch.spurious()
                    && branch.points().stream().noneMatch(point -> point.behavior() == Stability.SINK)) {
                ghosts = ghosts.hull(bulk(branch.points(), variable));
            } else {
                shown = shown.hull(bulk(branch.points(), variable));
            }
        }
        for (Bifurcation point : found.points()) {
            shown = point.spurious()
                    ? shown
                    : shown.hull(Interval.point(point.state().get(variable)));
        }
        if (shown.isEmpty()) {
            return shown;
        }
        Interval near = ghosts.intersect(shown.widen(GHOST_REACH * shown.width()));
        Interval all = near.isEmpty() ? shown : shown.hull(near);
        return all.widen(MARGIN * all.width());
    }

    /** The values that a branch takes, without a spike far beyond those over most of its parameter values. */
    private static Interval bulk(List<Branch.Point> points, int variable) {
        IntToDoubleFunction width = k ->
                Math.abs(points.get(k).value() - points.get(Math.max(0, k - 1)).value());
        IntToDoubleFunction size = k -> Math.abs(points.get(k).state().get(variable));
        double left = (1 - TAIL)
                * IntStream.range(0, points.size()).mapToDouble(width).sum();
        double usual = 0;
        for (int k : IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(size::applyAsDouble))
                .toList()) {
            usual = left >= 0 ? size.applyAsDouble(k) : usual;
            left -= width.applyAsDouble(k);
        }
        Interval all =
                Window.extent(points.stream().map(Branch.Point::state).toList()).get(variable);
        return usual > 0 && all.magnitude() > SPIKE * usual ? all.intersect(new Interval(-usual, usual)) : all;
    }
}
