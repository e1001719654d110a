package dev.code2diagram.internal.analyzer.onboarding;

import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.Emphasis;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.ast.HtmlInlineComment;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.OrderedListItem;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.StrongEmphasis;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.code2diagram.internal.support.ReadLimitedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The blocks of a document between one heading and the next.
 *
 * @param headings the headings above the blocks, from the document's title to their own; empty for
 *     text before the first heading
 */
record DocumentSection(String file, List<String> headings, int line, List<Block> blocks) {
  /** Stands on both sides of emphasised words in the text of a block. */
  static final String EMPHASIS = "\u0001";

  private static final Parser PARSER = Parser.builder().build();
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\A---\\n.{0,4000}?\\n---\\n");
  private static final Pattern TABLE_RULE = Pattern.compile("\\n\\s*+\\|?\\s*+:?-++:?\\s*+\\|");

  /** The kinds of block. A row of a table reads "first cell: longest other cell". */
  enum Kind {
    PARAGRAPH,
    ITEM,
    ROW,
    CODE
  }

  /**
   * A block as plain text, with code between backticks.
   *
   * @param depth the number of lists around the block
   * @param language what a block of code says that it is written in; may be empty
   * @param isNumbered whether it is an item of a numbered list
   */
  record Block(Kind kind, String text, int line, int depth, String language, boolean isNumbered) {
    Block(Kind kind, String text, int line, int depth, String language) {
      this(kind, text, line, depth, language, false);
    }

    String plain() {
      return text.replace(EMPHASIS, "")
          .replaceFirst("^\\[?!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)]? ", "");
    }
  }

  /** Splits a Markdown, AsciiDoc or reStructuredText document into its sections. */
  static List<DocumentSection> parse(String file, String text) {
    String markdown =
        FRONT_MATTER
            .matcher(MarkupConverter.toMarkdown(file, text.replace(EMPHASIS, "")))
            .replaceFirst(matter -> matter.group().replaceAll("[^\\n]", ""));
    var reader = new Reader(file, markdown);
    reader.read(PARSER.parse(BasedSequence.of(new ReadLimitedText(markdown))), 0);
    return reader.sections;
  }

  String heading() {
    return headings.isEmpty() ? "" : headings.get(headings.size() - 1);
  }

  /** Returns the headings without the document's title, unless there is no other. */
  List<String> ownHeadings() {
    return headings.size() > 1 ? headings.subList(1, headings.size()) : headings;
  }

  private static final class Reader {
    private final String file;
    private final int[] lineEnds;
    private final List<DocumentSection> sections = new ArrayList<>();
    private final NavigableMap<Integer, String> headingsByLevel = new TreeMap<>();

    Reader(String file, String markdown) {
      this.file = file;
      lineEnds =
          IntStream.range(0, markdown.length()).filter(at -> markdown.charAt(at) == '\n').toArray();
      sections.add(new DocumentSection(file, List.of(), 1, new ArrayList<>()));
    }

    void read(Node parent, int depth) {
      for (Node node : parent.getChildren()) {
        int line = lineOf(node);
        if (node instanceof Heading heading) {
          headingsByLevel.tailMap(heading.getLevel(), true).clear();
          headingsByLevel.put(
              heading.getLevel(),
              oneLine(text(node)).replace(EMPHASIS, "").replaceFirst(" ?\\{#.*}$", ""));
          sections.add(
              new DocumentSection(
                  file, List.copyOf(headingsByLevel.values()), line, new ArrayList<>()));
        } else if (node instanceof FencedCodeBlock code) {
          String language = code.getInfo().toString().replaceFirst("\\W.*", "");
          add(
              new Block(
                  Kind.CODE,
                  code.getContentChars().toString().stripIndent(),
                  line,
                  depth,
                  language));
        } else if (node instanceof IndentedCodeBlock code) {
          add(new Block(Kind.CODE, code.getContentChars().toString(), line, depth, ""));
        } else if (node instanceof Paragraph && TABLE_RULE.matcher(node.getChars()).find()) {
          rows(text(node).lines().toList(), line, depth);
        } else if (node instanceof Paragraph) {
          boolean isItem = parent instanceof ListItem && node.getPrevious() == null;
          add(
              new Block(
                  isItem ? Kind.ITEM : Kind.PARAGRAPH,
                  oneLine(text(node)),
                  line,
                  depth,
                  "",
                  isItem && parent instanceof OrderedListItem));
        } else {
          read(node, node instanceof ListItem ? depth + 1 : depth);
        }
      }
    }

    private void rows(List<String> lines, int firstLine, int depth) {
      for (int at = 2; at < lines.size(); at++) {
        List<String> cells =
            Stream.of(lines.get(at).strip().replaceFirst("^\\|", "").split("\\|", -1))
                .map(String::strip)
                .toList();
        String longest =
            cells.stream().skip(1).max(Comparator.comparingInt(String::length)).orElse("");
        add(new Block(Kind.ROW, cells.get(0) + ": " + longest, firstLine + at, depth, ""));
      }
    }

    private void add(Block block) {
      sections.get(sections.size() - 1).blocks().add(block);
    }

    private int lineOf(Node node) {
      int found = Arrays.binarySearch(lineEnds, node.getStartOffset());
      return found < 0 ? -found : found + 1;
    }

    private static String oneLine(String text) {
      return text.replaceAll("\\s+", " ").strip();
    }

    private static String text(Node node) {
      if (node instanceof Image
          || node instanceof ImageRef
          || node instanceof HtmlInline
          || node instanceof HtmlInlineComment) {
        return "";
      } else if (node instanceof Code code) {
        return "`" + code.getText().toString().replace("`", "").strip() + "`";
      } else if (node instanceof HardLineBreak) {
        return "\n";
      } else if (!node.hasChildren()) {
        return node.getChars().unescape();
      }
      var text = new StringBuilder();
      node.getChildren().forEach(child -> text.append(text(child)));
      boolean isEmphasised = node instanceof Emphasis || node instanceof StrongEmphasis;
      return isEmphasised ? EMPHASIS + text + EMPHASIS : text.toString();
    }
  }
}
