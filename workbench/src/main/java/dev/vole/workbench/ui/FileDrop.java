package dev.vole.workbench.ui;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens a file that is dropped on the window. */
final class FileDrop extends TransferHandler {
    private static final Logger LOG = LoggerFactory.getLogger(FileDrop.class);

    private final Consumer<File> open;

    FileDrop(Consumer<File> open) {
        this.open = open;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        return support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<?> files = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            // A dialog must not open while the drop is still in progress.
            files.stream().findFirst().ifPresent(file -> SwingUtilities.invokeLater(() -> open.accept((File) file)));
            return !files.isEmpty();
        } catch (IOException | UnsupportedFlavorException e) {
            LOG.warn("What was dropped on the window could not be read", e);
            return false;
        }
    }
}
