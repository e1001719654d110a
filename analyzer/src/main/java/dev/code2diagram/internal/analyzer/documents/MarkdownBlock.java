package dev.code2diagram.internal.analyzer.documents;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.code2diagram.internal.support.ReadLimitedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A top-level block of a Markdown file, as plain text.
 *
 * @param heading the heading level, or 0 if the block is not a heading
 * @param lines a heading or paragraph as one line, or a list's items, a table's rows or a code
 *     block's lines
 */
public record MarkdownBlock(int heading, boolean prose, List<Line> lines) {
  private static final Parser PARSER = Parser.builder().build();

  /** A piece of text and the number of the line on which it starts. */
  public record Line(String text, int number) {}

  public static List<MarkdownBlock> parse(String markdown) {
    List<MarkdownBlock> blocks = new ArrayList<>();
    // Line ends are indexed once, because asking a node for its line would count from the top of
    // the file each time.
    int[] lineEnds =
        IntStream.range(0, markdown.length()).filter(at -> markdown.charAt(at) == '\n').toArray();
    for (Node block : PARSER.parse(BasedSequence.of(new ReadLimitedText(markdown))).getChildren()) {
      List<Line> lines = new ArrayList<>();
      boolean isTable =
          block instanceof Paragraph
              && block.getChars().toString().matches("(?s).*\\n\\s*\\|?\\s*:?-+:?\\s*\\|.*");
      if (block instanceof ListBlock) {
        for (Node item : block.getChildren()) {
          Stream.ofNullable(item.getFirstChild())
              .filter(Paragraph.class::isInstance)
              .forEach(first -> lines.add(joined(first, lineEnds)));
        }
      } else if (block instanceof FencedCodeBlock || isTable) {
        int first = line(block, lineEnds) + (isTable ? 0 : 1);
        plain(block)
            .lines()
            .forEach(line -> lines.add(new Line(line.strip(), first + lines.size())));
      } else if (block instanceof Heading || block instanceof Paragraph) {
        lines.add(joined(block, lineEnds));
      }
      blocks.add(
          new MarkdownBlock(
              block instanceof Heading title ? title.getLevel() : 0,
              block instanceof Paragraph && !isTable,
              lines));
    }
    return blocks;
  }

  private static Line joined(Node block, int[] lineEnds) {
    return new Line(plain(block).replaceAll("\\s+", " ").strip(), line(block, lineEnds));
  }

  private static int line(Node node, int[] lineEnds) {
    int found = Arrays.binarySearch(lineEnds, node.getStartOffset());
    return found < 0 ? -found : found + 1;
  }

  private static String plain(Node node) {
    if (node instanceof Image || node instanceof ImageRef || node instanceof HtmlInline) {
      return "";
    } else if (!node.hasChildren()) {
      return node.getChars().unescape();
    }
    var text = new StringBuilder();
    node.getChildren().forEach(child -> text.append(plain(child)));
    return text.toString();
  }
}
