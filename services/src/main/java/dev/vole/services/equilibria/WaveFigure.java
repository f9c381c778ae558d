package dev.vole.services.equilibria;

import dev.vole.analysis.space.UniformState;
import dev.vole.analysis.space.WaveGrowth;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.analysis.stability.HabitatModes;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dispersion relations: the growth rate of a wave against its wavenumber. */
public final class WaveFigure {
    private static final int POINTS = 400;

    /** The figure reaches this many times as far as the last peak or edge of a band. */
    private static final double BEYOND = 1.4;

    /** More modes than this are too dense to mark. */
    private static final int MAX_MARKED = 60;

    private WaveFigure() {}

    /** {@return the relation of each state that no species invades, or else of all; on a line with the habitat's modes} */
    public static Figure of(Subject subject, List<UniformState> states, IntFunction<String> name) {
        List<Integer> known = IntStream.range(0, states.size())
                .filter(k -> states.get(k).waves().isPresent())
                .boxed()
                .toList();
        List<Integer> uninvaded =
                known.stream().filter(k -> states.get(k).fronts().isEmpty()).toList();
        List<Integer> shown = (uninvaded.isEmpty() ? known : uninvaded)
                .stream().limit(Ink.SERIES).toList();
        IntFunction<WaveGrowth> waves = k -> states.get(k).waves().orElseThrow();
        double[] wavenumbers = wavenumbers(shown.stream().map(waves::apply).toList());
        double reach = wavenumbers[POINTS];
        HabitatModes habitat = HabitatModes.of(subject.whole().inSpace().orElseThrow());
        List<HabitatMode> modes = habitat.count(new Interval(0, reach)).orElse(Integer.MAX_VALUE) > MAX_MARKED
                ? List.of()
                : habitat.near(reach, MAX_MARKED).stream()
                        .filter(mode -> mode.wavenumber() <= reach)
                        .toList();
        List<Layer> layers = new ArrayList<>();
        for (int k : shown) {
            Dispersion dispersion = waves.apply(k).dispersion();
            Ink ink = Ink.series(shown.indexOf(k));
            waves.apply(k).bands().stream()
                    .filter(band -> shown.size() == 1)
                    .forEach(band -> layers.add(
                            new Layer.Band("unstable band", band.intersect(new Interval(0, reach)), Ink.ORANGE)));
            layers.add(new Layer.Line(
                    name.apply(k),
                    new Points(
                            wavenumbers,
                            Doubles.of(
                                    POINTS + 1,
                                    j -> dispersion.leading(wavenumbers[j]).growth())),
                    ink,
                    Layer.Pen.SOLID));
            layers.add(new Layer.Marks(
                    "modes of the habitat",
                    Points.of(
                            modes,
                            HabitatMode::wavenumber,
                            mode -> dispersion.leading(mode.wavenumber()).growth()),
                    Ink.PLAIN,
                    Layer.Mark.DOT));
        }
        return of(subject.caption(), reach, layers);
    }

    /** {@return the wavenumbers at which some relations are drawn} */
    public static double[] wavenumbers(List<WaveGrowth> all) {
        double reach = reach(all);
        return Doubles.of(POINTS + 1, k -> reach * k / POINTS);
    }

    /** A wavenumber beyond all that happens. Where nothing does, diffusion is by then a few times as fast as the reactions. */
    public static double reach(List<WaveGrowth> all) {
        return all.stream()
                .mapToDouble(waves -> DoubleStream.concat(
                                waves.bands().stream()
                                        .flatMapToDouble(band -> DoubleStream.of(band.lower(), band.upper())),
                                waves.dispersion().peaks().stream().mapToDouble(peak -> BEYOND * peak.wavenumber()))
                        .filter(k -> k > 0 && Double.isFinite(k))
                        .max()
                        .orElseGet(() -> BEYOND
                                * Math.sqrt(waves.dispersion().at(0).fastestRate()
                                        / Doubles.largest(waves.dispersion().diffusion()))))
                .filter(k -> k > 0 && Double.isFinite(k))
                .map(k -> BEYOND * k)
                .max()
                .orElse(1);
    }

    /** The rapid decay of short waves is cut off, so that the peaks show. */
    public static Figure of(String title, double reach, List<Layer> layers) {
        Interval all =
                layers.stream().map(layer -> layer.points().extent(1, false)).reduce(Interval.point(0), Interval::hull);
        double start = layers.stream()
                .filter(Layer.Line.class::isInstance)
                .mapToDouble(line -> Math.abs(line.points().y(0)))
                .reduce(all.upper(), Math::max);
        Interval shown = start > 0 ? all.intersect(new Interval(-3 * start, all.upper())) : all;
        Layer zero = new Layer.Line("", new Points(new double[] {0, reach}, new double[2]), Ink.FAINT, Layer.Pen.THIN);
        return Figure.of(
                title,
                Axis.of("wavenumber $k$").over(new Interval(0, reach)),
                Axis.of("growth rate").over(shown.widen(shown.width() > 0 ? 0.06 * shown.width() : 1)),
                Stream.concat(Stream.of(zero), layers.stream()).toList());
    }
}
