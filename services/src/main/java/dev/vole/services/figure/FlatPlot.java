package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.TextLine;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Panels in frames, one above the other, with their scales on the left and at the bottom. */
final class FlatPlot implements Plot {
    private static final double TICK = 4;
    private static final double MINOR_TICK = 2.3;

    /** Between a tick and its number, and between the numbers and the label. */
    private static final double NEAR = 3;

    private static final double APART = 5;

    /** Between panels: enough for the numbers at their ends to clear each other. */
    static final double GAP = Styles.EM;

    /** A label no wider than this reads better upright. */
    private static final double UPRIGHT = 1.4 * Styles.EM;

    private final Figure figure;
    private final List<Viewport> views = new ArrayList<>();
    private final Ticks across;
    private final List<Ticks> ups;
    private final List<ColourBar> bars = new ArrayList<>();

    FlatPlot(Figure figure, Rectangle2D area) {
        List<Figure.Panel> panels = figure.shown();
        double gap = Math.min(GAP, area.getHeight() / panels.size() / 4);
        double height = (area.getHeight() + gap) / panels.size() - gap;
        for (Figure.Panel panel : panels) {
            Viewport view = new Viewport(
                    new Rectangle2D.Double(
                            area.getX(), area.getY() + views.size() * (height + gap), area.getWidth(), height),
                    figure.across(),
                    panel.up());
            views.add(panel.drawn().contains(new Layer.Isometric()) ? isometric(view) : view);
            ColourBar.of(panel, view.area()).ifPresent(bars::add);
        }
        this.figure = figure;
        this.across = Ticks.of(views.get(0).across(), area.getWidth(), false);
        this.ups = views.stream().map(view -> Ticks.of(view.up(), height, true)).toList();
    }

    private static Viewport isometric(Viewport view) {
        if (view.across().logarithmic() || view.up().logarithmic()) {
            return view;
        }
        Rectangle2D area = view.area();
        Interval across = view.across().limits();
        Interval up = view.up().limits();
        double unit = Math.max(across.width() / area.getWidth(), up.width() / area.getHeight());
        return new Viewport(
                area,
                view.across().over(Interval.point(across.midpoint()).widen(unit * area.getWidth() / 2)),
                view.up().over(Interval.point(up.midpoint()).widen(unit * area.getHeight() / 2)));
    }

    @Override
    public Margins margins() {
        double numbers = ups.stream().mapToDouble(Ticks::width).max().orElse(0);
        double labels = IntStream.range(0, ups.size())
                .mapToDouble(this::labelDepth)
                .max()
                .orElse(0);
        double first =
                across.major().isEmpty() ? 0 : across.major().get(0).text().width() / 2;
        return new Margins(
                labels == 0 ? first : TICK + NEAR + numbers + APART + labels,
                labels == 0 ? 0 : Styles.EM / 2,
                bars.stream()
                        .mapToDouble(ColourBar::width)
                        .reduce(across.overhang(views.get(0).area().getWidth()), Math::max),
                across.label().width() == 0
                        ? 0
                        : TICK + NEAR + Styles.EM + NEAR + across.label().height());
    }

    /** A vertical label in as many lines as its panel's height needs. */
    private List<TextLine> label(int panel) {
        return TextLine.wrapped(
                ups.get(panel).markup(), Styles.EM, views.get(panel).area().getHeight() + GAP / 2);
    }

    private double labelDepth(int panel) {
        double width = ups.get(panel).label().width();
        return width <= UPRIGHT
                ? width
                : label(panel).stream().mapToDouble(line -> line.height() + 1).sum();
    }

    @Override
    public List<Frame> draw(Canvas canvas, Margins room) {
        Set<Layer> headed = new HashSet<>();
        for (int k = 0; k < views.size(); k++) {
            Viewport view = views.get(k);
            // A guide through several panels is named in the first.
            List<Layer> layers = figure.shown().get(k).drawn().stream()
                    .map(layer -> layer instanceof Layer.Guide guide && !headed.add(guide)
                            ? new Layer.Guide("", guide.x())
                            : layer)
                    .toList();
            LayerPainter painter = new LayerPainter(canvas, view);
            layers.stream().filter(LayerPainter::isBackdrop).forEach(painter::paint);
            canvas.rule(view.area());
            drawAcross(canvas, view.area(), k == views.size() - 1);
            drawUp(canvas, k, room.left());
            layers.stream().filter(layer -> !LayerPainter.isBackdrop(layer)).forEach(painter::paint);
            Plot.annotate(
                    canvas,
                    view,
                    layers,
                    Legend.of(figure.drawn()),
                    k == 0 ? figure.legend().corners() : List.of());
        }
        bars.forEach(bar -> bar.draw(canvas));
        return views.stream().map(Viewport::frame).toList();
    }

    private void drawAcross(Canvas canvas, Rectangle2D area, boolean numbered) {
        DoubleUnaryOperator x = share -> area.getX() + share * area.getWidth();
        double y = area.getMaxY();
        across.minor()
                .forEach(share -> canvas.rule(
                        new Line2D.Double(x.applyAsDouble(share), y, x.applyAsDouble(share), y + MINOR_TICK)));
        for (Ticks.Tick tick : across.major()) {
            double at = x.applyAsDouble(tick.share());
            canvas.rule(new Line2D.Double(at, y, at, y + TICK));
            if (numbered) {
                canvas.write(
                        tick.text(),
                        at - tick.text().width() / 2,
                        y + TICK + NEAR + tick.text().ascent());
            }
        }
        if (numbered) {
            TextLine label = across.label();
            canvas.write(
                    label, area.getCenterX() - label.width() / 2, y + TICK + NEAR + Styles.EM + NEAR + label.ascent());
        }
    }

    /** Labels stand at the far side of the room, and so line up through a column of figures. */
    private void drawUp(Canvas canvas, int panel, double room) {
        Ticks up = ups.get(panel);
        Rectangle2D area = views.get(panel).area();
        DoubleUnaryOperator y = share -> area.getMaxY() - share * area.getHeight();
        double x = area.getX();
        up.minor()
                .forEach(share -> canvas.rule(
                        new Line2D.Double(x - MINOR_TICK, y.applyAsDouble(share), x, y.applyAsDouble(share))));
        for (Ticks.Tick tick : up.major()) {
            double at = y.applyAsDouble(tick.share());
            canvas.rule(new Line2D.Double(x - TICK, at, x, at));
            canvas.write(tick.text(), x - TICK - NEAR - tick.text().width(), at + Styles.MIDDLE);
        }
        if (up.label().width() <= UPRIGHT) {
            canvas.write(up.label(), x - room, area.getCenterY() + Styles.MIDDLE);
            return;
        }
        AffineTransform saved = canvas.graphics().getTransform();
        canvas.graphics().translate(x - room, area.getCenterY());
        canvas.graphics().rotate(-Math.PI / 2);
        double depth = 0;
        for (TextLine line : label(panel)) {
            canvas.write(line, -line.width() / 2, depth + line.ascent());
            depth += line.height() + 1;
        }
        canvas.graphics().setTransform(saved);
    }
}
