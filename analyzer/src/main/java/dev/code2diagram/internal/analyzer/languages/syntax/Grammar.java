package dev.code2diagram.internal.analyzer.languages.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.treesitter.TSLanguage;
import org.treesitter.TSParser;
import org.treesitter.TSTree;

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
    root.children =
        trees.stream().flatMap(tree -> Stream.of(tree.root().children)).toArray(SyntaxNode[]::new);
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
    String plain = withoutUnusualCharacters(text);
    try (TSParser parser = parser();
        TSTree tree = parser.parseString(null, plain)) {
      return TreeCopier.copy(tree, plain.getBytes(UTF_8), firstLine);
    } catch (LinkageError e) {
      throw new Unavailable(e);
    }
  }

  /**
   * JNI encodes NUL and supplementary characters in its own way, which would shift all positions.
   */
  private static String withoutUnusualCharacters(String text) {
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character == 0 || Character.isSurrogate(character)) {
        return text.replaceAll("[\\x00\\p{Cs}\\x{10000}-\\x{10FFFF}]", "?");
      }
    }
    return text;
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
}
