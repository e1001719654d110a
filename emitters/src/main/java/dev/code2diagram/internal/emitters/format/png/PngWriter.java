package dev.code2diagram.internal.emitters.format.png;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import dev.code2diagram.internal.emitters.format.svg.SvgWriter;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.support.InputException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a scene as PNG by rendering its SVG with the JSVG library. */
public final class PngWriter implements DiagramWriter {
  /** The largest image allowed, in pixels. It takes about 256 MB of memory. */
  private static final double MOST_PIXELS = 64e6;

  static {
    System.setProperty("java.awt.headless", "true");
  }

  private final GlyphOutlines glyphOutlines = new GlyphOutlines();

  /** Returns whether the bundled font has every character in the scene. */
  public boolean canDraw(Scene scene) {
    return scene.allTexts().flatMap(text -> text.lines().stream()).allMatch(glyphOutlines::canDraw);
  }

  @Override
  public byte[] write(Scene scene, DiagramStyle diagramStyle) {
    int width = (int) Math.ceil(scene.width() * diagramStyle.scale());
    int height = (int) Math.ceil(scene.height() * diagramStyle.scale());
    if ((double) width * height > MOST_PIXELS) {
      throw new InputException(
          scene.diagram().name()
              + ".png would be "
              + width
              + " by "
              + height
              + " pixels, over the limit of 64 million; lower --scale");
    }
    byte[] svg = SvgWriter.outlined(scene, diagramStyle, glyphOutlines).getBytes(UTF_8);
    SVGDocument document =
        Objects.requireNonNull(
            new SVGLoader()
                .load(new ByteArrayInputStream(svg), null, LoaderContext.createDefault()));
    var image =
        new BufferedImage(
            width,
            height,
            diagramStyle.isTransparent()
                ? BufferedImage.TYPE_INT_ARGB
                : BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (!diagramStyle.isTransparent()) {
      // The background is filled first because the SVG may only partly cover the last row and
      // column.
      graphics.setColor(java.awt.Color.decode(diagramStyle.palette().paper()));
      graphics.fillRect(0, 0, width, height);
    }
    document.render(null, graphics, new ViewBox(0, 0, width, height));
    graphics.dispose();
    try {
      return encode(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Encodes an image as PNG with code2diagram's name in its metadata, by which a later run knows
   * that it may replace the file.
   */
  private static byte[] encode(BufferedImage image) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    var entry = new IIOMetadataNode("tEXtEntry");
    entry.setAttribute("keyword", "Software");
    entry.setAttribute("value", "code2diagram");
    var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
