package dev.vole.workbench.ui;

import dev.vole.workbench.views.StudyItem;
import dev.vole.workbench.views.Thumbnails;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Point;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.DropMode;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import javax.swing.TransferHandler;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A study's items as small pictures, of which several can be selected, and dragged to another place. */
final class ThumbnailList extends JList<StudyItem> {
    private static final int MARGIN = 6;

    private final DefaultListModel<StudyItem> items = new DefaultListModel<>();
    private final Function<StudyItem, Optional<Thumbnails.Thumbnail>> thumbnails;

    /** The action is told of the index before which the selected items are dropped. */
    ThumbnailList(Function<StudyItem, Optional<Thumbnails.Thumbnail>> thumbnails, IntConsumer dropped) {
        this.thumbnails = thumbnails;
        setModel(items);
        setName("results");
        getAccessibleContext().setAccessibleName("Results");
        setLayoutOrientation(HORIZONTAL_WRAP);
        setVisibleRowCount(0);
        setCellRenderer(new Card());
        setFixedCellWidth(cardWidth());
        setFixedCellHeight(Appearance.scaled(Thumbnails.HEIGHT + 2 * MARGIN + 20));
        setDragEnabled(true);
        setDropMode(DropMode.INSERT);
        setTransferHandler(new Reordering(dropped));
    }

    static int cardWidth() {
        return Appearance.scaled(Thumbnails.WIDTH + 2 * MARGIN);
    }

    List<StudyItem> items() {
        return Collections.list(items.elements());
    }

    /** Shows other items. Those that were selected stay so. */
    void show(List<StudyItem> next) {
        if (!next.equals(items())) {
            List<String> selected =
                    getSelectedValuesList().stream().map(StudyItem::name).toList();
            items.clear();
            items.addAll(next);
            setSelectedIndices(IntStream.range(0, next.size())
                    .filter(k -> selected.contains(next.get(k).name()))
                    .toArray());
        }
    }

    /** The item at a point, and not merely the nearest. */
    OptionalInt indexAt(Point point) {
        int index = locationToIndex(point);
        return index >= 0 && getCellBounds(index, index).contains(point) ? OptionalInt.of(index) : OptionalInt.empty();
    }

    private final class Card implements ListCellRenderer<StudyItem> {
        private final JPanel card = new JPanel(new BorderLayout());
        private final JLabel picture = Appearance.label("", "small");
        private final JLabel name = Appearance.label("", "small");

        Card() {
            card.setBorder(Appearance.padding(MARGIN, MARGIN));
            card.add(picture);
            card.add(name, BorderLayout.SOUTH);
            picture.setOpaque(true);
            Stream.of(picture, name).forEach(label -> label.setHorizontalAlignment(SwingConstants.CENTER));
            name.setBorder(BorderFactory.createEmptyBorder(Appearance.scaled(3), 0, 0, 0));
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends StudyItem> list, StudyItem item, int index, boolean selected, boolean focused) {
            Optional<Thumbnails.Thumbnail> thumbnail = thumbnails.apply(item);
            String failure = thumbnail.map(Thumbnails.Thumbnail::failure).orElse("");
            picture.setIcon(thumbnail
                    .flatMap(Thumbnails.Thumbnail::image)
                    .map(image -> new SharpIcon(image, Appearance.density(list)))
                    .orElse(null));
            picture.setText(thumbnail.isEmpty() ? "…" : failure.isEmpty() ? "" : "No answer");
            picture.setForeground(failure.isEmpty() ? list.getForeground() : Appearance.alarm());
            picture.setBackground(UIManager.getColor("Panel.background"));
            name.setText(item.name());
            name.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
            card.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
            String remark = failure.isEmpty() ? item.caption() : failure;
            card.setToolTipText(item.name() + (remark.isEmpty() ? "" : ": " + remark));
            card.getAccessibleContext().setAccessibleName(item.name());
            return card;
        }
    }

    private static final class Reordering extends TransferHandler {
        private final IntConsumer dropped;
        private boolean dragging;

        Reordering(IntConsumer dropped) {
            this.dropped = dropped;
        }

        @Override
        public int getSourceActions(JComponent source) {
            return MOVE;
        }

        @Override
        protected Transferable createTransferable(JComponent source) {
            dragging = true;
            return new StringSelection("");
        }

        @Override
        protected void exportDone(JComponent source, @Nullable Transferable data, int action) {
            dragging = false;
        }

        @Override
        public boolean canImport(TransferSupport support) {
            return dragging && support.isDrop();
        }

        @Override
        public boolean importData(TransferSupport support) {
            if (canImport(support) && support.getDropLocation() instanceof JList.DropLocation place) {
                dropped.accept(place.getIndex());
                return true;
            }
            return false;
        }
    }
}
