package dev.code2diagram.internal.analyzer.languages.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterKotlin;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterRust;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;

/** Compares the trees that are read from memory with what tree-sitter's own cursor shows. */
class TreeCopierTest {
  private static final int DAMAGED_COPIES = 3;

  static Stream<Arguments> grammars() {
    return Stream.of(
        grammar("rs", TreeSitterRust::new),
        grammar("go", TreeSitterGo::new),
        grammar("py", TreeSitterPython::new),
        grammar("kt", TreeSitterKotlin::new),
        grammar("ts", TreeSitterTypescript::new),
        grammar("js", TreeSitterTsx::new));
  }

  private static Arguments grammar(String extension, Supplier<TSLanguage> language) {
    return arguments(extension, language);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("grammars")
  void theCopyIsTheTreeThatTheCursorShows(String extension, Supplier<TSLanguage> language)
      throws IOException {
    List<String> sources = sourcesOfTheCases(extension);
    assertThat(sources).hasSizeGreaterThan(5);
    var random = new Random(21);
    for (String source : sources) {
      // A long run of blanks and a long name no longer fit the eight bytes of a small leaf.
      String text =
          source
              + "\n".repeat(random.nextInt(20))
              + " ".repeat(random.nextInt(300))
              + "é".repeat(random.nextInt(200));
      assertSameTree(source, language);
      for (int copy = 0; copy < DAMAGED_COPIES && text.length() > 10; copy++) {
        int cut = random.nextInt(text.length() - 10);
        text = text.substring(0, cut) + text.substring(cut + random.nextInt(10));
        assertSameTree(text, language);
      }
    }
  }

  private static List<String> sourcesOfTheCases(String extension) throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/cases"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        for (String part : Files.readString(file).split("(?m)^== ", -1)) {
          if (part.matches("(?s)\\S+\\." + extension + "\n.*")) {
            sources.add(part.substring(part.indexOf('\n') + 1));
          }
        }
      }
    }
    return sources;
  }

  static void assertSameTree(String text, Supplier<TSLanguage> language) {
    List<String> copied = new ArrayList<>();
    describe(new Grammar(language).parse(text).root(), 0, copied);
    List<String> expected = new ArrayList<>();
    try (var parser = new TSParser()) {
      parser.setLanguage(language.get());
      try (TSTree tree = parser.parseString(null, text);
          var cursor = new TSTreeCursor(tree.getRootNode())) {
        describe(cursor, 0, expected);
      }
    }
    assertThat(copied).as(text).isEqualTo(expected);
  }

  private static void describe(SyntaxNode node, int depth, List<String> lines) {
    lines.add(
        List.of(
                depth,
                node.type,
                node.isNamed,
                node.field,
                node.startByte(),
                node.endByte(),
                node.line)
            .toString());
    node.children().forEach(child -> describe(child, depth + 1, lines));
  }

  private static void describe(TSTreeCursor cursor, int depth, List<String> lines) {
    TSNode node = cursor.currentNode();
    if (node.getType().endsWith("comment")) {
      return;
    }
    String field = Objects.requireNonNullElse(cursor.currentFieldName(), "");
    lines.add(
        List.of(
                depth,
                node.getType(),
                node.isNamed(),
                field,
                node.getStartByte(),
                node.getEndByte(),
                node.getStartPoint().getRow() + 1)
            .toString());
    if (cursor.gotoFirstChild()) {
      do {
        describe(cursor, depth + 1, lines);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
  }
}
