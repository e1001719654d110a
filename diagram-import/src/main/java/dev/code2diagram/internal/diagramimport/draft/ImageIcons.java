package dev.code2diagram.internal.diagramimport.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.support.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads PNG, JPEG, GIF and SVG files as icons. */
public final class ImageIcons {
  private static final Pattern VIEW_BOX =
      Pattern.compile(
          "<svg\\b[^>]*?viewBox=[\"']\\s*+\\S+?[\\s,]++\\S+?[\\s,]++(\\d++(?:\\.\\d++)?)[\\s,]++(\\d++(?:\\.\\d++)?)");

  private ImageIcons() {}

  public static Icon read(byte[] bytes, String file) {
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
        ImageReader reader = readers.next();
        reader.setInput(in);
        Optional<Icon> icon =
            icon(
                reader.getFormatName().toLowerCase(Locale.ROOT),
                bytes,
                reader.getWidth(0),
                reader.getHeight(0));
        if (icon.isPresent()) {
          return icon.get();
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
    String text = new String(bytes, UTF_8);
    if (!text.contains("<svg")) {
      throw DiagramDraft.inputError(file, "this is no PNG, JPEG, GIF or SVG picture");
    }
    Matcher box = VIEW_BOX.matcher(text);
    return (box.find()
            ? icon(
                "svg+xml",
                bytes,
                Double.parseDouble(box.group(1)),
                Double.parseDouble(box.group(2)))
            : icon("svg+xml", bytes, 1, 1))
        .orElseThrow();
  }

  private static Optional<Icon> icon(String type, byte[] bytes, double width, double height) {
    return IconRegistry.image(
        "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes),
        width,
        height);
  }
}
