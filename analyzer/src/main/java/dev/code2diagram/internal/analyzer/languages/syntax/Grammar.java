package dev.code2diagram.internal.analyzer.languages.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;

/** A tree-sitter grammar, which parses a text to a tree of {@link SyntaxNode}s. */
public final class Grammar {
  private final Supplier<TSLanguage> language;

  /**
   * Takes the constructor of the grammar's class, such as {@code TreeSitterGo::new}. Naming that
   * class loads it, so a front end creates its grammar only when it has a file to parse.
   */
  public Grammar(Supplier<TSLanguage> language) {
    this.language = language;
  }

  /** Thrown when tree-sitter's native code cannot be loaded on this machine. */
  public static final class Unavailable extends RuntimeException {
    Unavailable(Throwable cause) {
      super(String.valueOf(cause.getCause() == null ? cause : cause.getCause()), cause);
    }
  }

  /**
   * The syntax tree of a text.
   *
   * @param faultyLine the first line that the grammar could not make sense of, or 0
   */
  public record Tree(SyntaxNode root, int faultyLine) {}

  /**
   * Parses consecutive parts of one text separately, so that an error in one does not spoil the
   * others.
   */
  public Tree parse(List<String> parts) {
    List<Tree> trees = new ArrayList<>();
    int line = 1;
    for (String part : parts) {
      trees.add(parse(part, line));
      line += (int) part.chars().filter(c -> c == '\n').count();
    }
    var root = new SyntaxNode("source_file", true, new byte[0], 0, 0, 1, line);
    trees.forEach(tree -> root.children.addAll(tree.root().children));
    return new Tree(
        root,
        trees.stream()
            .mapToInt(Tree::faultyLine)
            .filter(faulty -> faulty > 0)
            .findFirst()
            .orElse(0));
  }

  public Tree parse(String text) {
    return parse(text, 1);
  }

  private Tree parse(String text, int firstLine) {
    // JNI encodes NUL and supplementary characters in its own way, which would shift all positions.
    String plain =
        text.codePoints().anyMatch(c -> c == 0 || c >= Character.MIN_SURROGATE)
            ? text.replaceAll("[\\x00\\p{Cs}\\x{10000}-\\x{10FFFF}]", "?")
            : text;
    try (TSParser parser = parser();
        TSTree tree = parser.parseString(null, plain);
        var cursor = new TSTreeCursor(tree.getRootNode())) {
      var copy = new TreeCopier(plain.getBytes(UTF_8), cursor, firstLine);
      return new Tree(copy.node(), copy.faultyLine);
    }
  }

  private TSParser parser() {
    try {
      var parser = new TSParser();
      parser.setLanguage(language.get());
      return parser;
    } catch (LinkageError | RuntimeException e) {
      throw new Unavailable(e);
    }
  }

  /**
   * Copies a native tree into Java objects, because every question to a native node is a slow JNI
   * call.
   */
  private static final class TreeCopier {
    /**
     * What all nodes of one grammar symbol share. Asking for it once saves two native calls a node.
     */
    private record Kind(String type, boolean isNamed) {}

    private final Map<Integer, Kind> kinds = new HashMap<>();
    private final byte[] source;
    private final TSTreeCursor cursor;
    private final int[] lineStarts;
    private final List<SyntaxNode> comments = new ArrayList<>();
    private int faultyLine;

    private final int firstLine;

    TreeCopier(byte[] source, TSTreeCursor cursor, int firstLine) {
      this.firstLine = firstLine;
      this.source = source;
      this.cursor = cursor;
      lineStarts =
          IntStream.rangeClosed(0, source.length)
              .filter(at -> at == 0 || source[at - 1] == '\n')
              .toArray();
    }

    SyntaxNode node() {
      TSNode own = cursor.currentNode();
      int start = own.getStartByte();
      int end = own.getEndByte();
      Kind kind =
          kinds.computeIfAbsent(
              own.getSymbol(), symbol -> new Kind(own.getType().intern(), own.isNamed()));
      var node =
          new SyntaxNode(
              kind.type(),
              kind.isNamed(),
              source,
              start,
              end,
              lineOf(start),
              lineOf(Math.max(start, end - 1)));
      if (node.type.endsWith("comment")) {
        comments.add(node);
        return node;
      }
      node.field = Objects.requireNonNullElse(cursor.currentFieldName(), "");
      node.comments = comments.isEmpty() ? List.of() : List.copyOf(comments);
      if (faultyLine == 0 && (node.type.equals("ERROR") || (start == end && own.isMissing()))) {
        faultyLine = node.line;
      }
      if (cursor.gotoFirstChild()) {
        do {
          SyntaxNode child = node();
          if (!child.type.endsWith("comment")) {
            node.children.add(child);
          }
        } while (cursor.gotoNextSibling());
        cursor.gotoParent();
      } else if (start < end) {
        comments.clear();
      }
      return node;
    }

    private int lineOf(int position) {
      int found = Arrays.binarySearch(lineStarts, position);
      return firstLine + (found < 0 ? -found - 2 : found);
    }
  }
}
