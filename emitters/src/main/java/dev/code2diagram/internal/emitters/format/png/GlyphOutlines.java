package dev.code2diagram.internal.emitters.format.png;

import dev.code2diagram.internal.emitters.format.svg.TextOutliner;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.support.BundledResources;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Turns text into outlines using the bundled Inter font, which it reads with FontBox. Java's own
 * font system is never started, because it needs FreeType and at least one installed font, which
 * slim containers lack.
 */
final class GlyphOutlines implements TextOutliner {
  private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";

  /** The placeholder box that is drawn for a character that the Inter font lacks. */
  private static final Glyph MISSING = missing();

  private final Face regular = new Face("Inter-Regular.otf");
  private final Face bold = new Face("Inter-SemiBold.otf");

  /** A character's outline and advance width, in ems and with y growing upwards. */
  private record Glyph(Path2D shape, double advance) {}

  private static final class Face {
    private final OpenTypeFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    Face(String file) {
      try {
        font =
            new OTFParser()
                .parse(
                    new RandomAccessReadBuffer(
                        BundledResources.bytes(GlyphOutlines.class, FOLDER + file)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    synchronized Glyph glyph(int character) {
      return glyphs.computeIfAbsent(character, this::read);
    }

    private Glyph read(int character) {
      try {
        int id = font.getUnicodeCmapLookup().getGlyphId(character);
        double em = 1.0 / font.getUnitsPerEm();
        return id == 0
            ? MISSING
            : new Glyph(
                new Path2D.Double(
                    font.getCFF().getFont().getType2CharString(id).getPath(),
                    AffineTransform.getScaleInstance(em, em)),
                font.getAdvanceWidth(id) * em);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  boolean canDraw(String text) {
    return text.codePoints().allMatch(character -> !regular.glyph(character).equals(MISSING));
  }

  @Override
  public String outline(String line, Font font, Point anchor, boolean centred) {
    List<Glyph> glyphs = line.codePoints().mapToObj((font.bold() ? bold : regular)::glyph).toList();
    double x =
        anchor.x()
            - (centred ? font.size() * glyphs.stream().mapToDouble(Glyph::advance).sum() / 2 : 0);
    var data = new StringBuilder();
    double[] numbers = new double[6];
    for (Glyph glyph : glyphs) {
      for (PathIterator steps =
              glyph
                  .shape()
                  .getPathIterator(
                      new AffineTransform(font.size(), 0, 0, -font.size(), x, anchor.y()));
          !steps.isDone();
          steps.next()) {
        int kind = steps.currentSegment(numbers);
        data.append("MLQCZ".charAt(kind));
        for (int at = 0; kind != PathIterator.SEG_CLOSE && at < 2 * Math.max(1, kind); at++) {
          data.append(Math.round(numbers[at] * 100) / 100.0).append(' ');
        }
      }
      x += font.size() * glyph.advance();
    }
    return data.toString();
  }

  private static Glyph missing() {
    var frame = new Path2D.Double(new Rectangle2D.Double(0.1, 0, 0.6, 0.72));
    // The inner rectangle is wound in the opposite direction, which makes it a hole.
    frame.append(
        new Rectangle2D.Double(-0.64, 0.06, 0.48, 0.6)
            .getPathIterator(AffineTransform.getScaleInstance(-1, 1)),
        false);
    return new Glyph(frame, 0.8);
  }
}
