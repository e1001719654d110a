package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.SourceLines;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a few syntax-highlighted lines out of a source file. Line numbers start at 1. */
record SourceExcerpt(List<List<Token>> source) {
  private static final int LINES_BEFORE = 6;
  private static final int MOST_LINES = 16;
  private static final int MOST_COLUMNS = 240;

  /**
   * Returns the lines around {@code line}. They stay inside the method that is declared on line
   * {@code method}, unless that is 0.
   */
  List<TemplateData> around(int line, int method) {
    if (line < 1 || line > source.size()) {
      return List.of();
    }
    int top = method == 0 ? 1 : withAnnotations(method);
    int bottom = method == 0 ? source.size() : lines().end(method);
    int first = Math.max(top, Math.min(line - LINES_BEFORE, bottom - MOST_LINES + 1));
    int last = Math.max(line, Math.min(bottom, first + MOST_LINES - 1));
    while (first < line && lines().text(first).isBlank()) {
      first++;
    }
    while (last > line && lines().text(last).isBlank()) {
      last--;
    }
    int indent =
        IntStream.rangeClosed(first, last)
            .mapToObj(lines()::text)
            .filter(text -> !text.isBlank())
            .mapToInt(SourceLines::indent)
            .min()
            .orElse(0);
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            number ->
                new TemplateData()
                    .with("number", number)
                    .with("lit", number == line)
                    .with("tokens", tokens(number, indent)))
        .toList();
  }

  private int withAnnotations(int method) {
    int top = method;
    for (int line = method - 1;
        line >= Math.max(1, method - LINES_BEFORE)
            && !lines().text(line).strip().matches("|.*(;|\\*/)|[{}]|[^@]*[{}]");
        line--) {
      top = lines().text(line).strip().matches("(@|#\\[).*") ? line : top;
    }
    return top;
  }

  private List<TemplateData> tokens(int line, int indent) {
    List<TemplateData> tokens = new ArrayList<>();
    int column = 0;
    for (Token token : source.get(line - 1)) {
      int from = Math.max(0, indent - column);
      int to = Math.min(token.text().length(), MOST_COLUMNS - column);
      if (from < to) {
        tokens.add(
            new TemplateData()
                .with("kind", token.kind() == Token.Kind.PLAIN ? "" : English.word(token.kind()))
                .with("isMasked", token.text().equals("\"…\""))
                .with(
                    "text",
                    token.text().substring(from, to).replace("\t", "  ")
                        + (to < token.text().length() ? "…" : "")));
      }
      column += token.text().length();
    }
    return tokens;
  }

  private SourceLines lines() {
    return new SourceLines(source);
  }
}
