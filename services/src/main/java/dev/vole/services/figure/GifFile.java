package dev.vole.services.figure;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Cancellation;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes figures as the frames of an animated GIF that repeats. */
public final class GifFile {
    /** An animation is for a screen, so this stands in for the resolution of print. */
    private static final int USUAL_DPI = 120;

    /** Hundredths of a second: for all the frames together, at least for each, and for the last. */
    private static final int DURATION = 600;

    private static final int LEAST_DELAY = 4;
    private static final int PAUSE = 150;

    private GifFile() {}

    /**
     * Draws each frame in turn, at the size of the first.
     *
     * @throws InvalidInputException if the page is too small for its words, or has too many pixels
     */
    public static void write(List<Sheet> frames, OutputStream out) throws IOException {
        Page given = frames.get(0).page();
        int dpi = given.dpi() == Page.USUAL.dpi() ? USUAL_DPI : given.dpi();
        FigureFormat.PNG.check(frames.get(0));
        OptionalDouble height =
                OptionalDouble.of(SheetLayout.inPrint(frames.get(0)).height() * given.unit());
        Page page = new Page(given.width(), height, dpi, given.fontSize(), given.theme());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int k = 0; k < frames.size(); k++) {
                Cancellation.check();
                BufferedImage image = Rendering.of(
                                SheetLayout.inPrint(frames.get(k).on(page)),
                                dpi * page.unit() / Page.INCH,
                                page.theme())
                        .image();
                int delay = k == frames.size() - 1 ? PAUSE : Math.max(LEAST_DELAY, DURATION / frames.size());
                writer.writeToSequence(new IIOImage(image, null, metadata(writer, delay, k == 0)), null);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** With no palette given, the writer makes one for each frame. */
    private static IIOMetadata metadata(ImageWriter writer, int delay, boolean first) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(
                ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_RGB), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "none",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "transparentColorIndex", "0",
                        "delayTime", Integer.toString(delay))));
        if (first) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
