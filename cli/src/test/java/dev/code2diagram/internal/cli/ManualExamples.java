package dev.code2diagram.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Extracts the code examples from the pages in {@code docs}, so that tests can run them. */
final class ManualExamples {
  private ManualExamples() {}

  static List<String> fences(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Fixtures.PROJECT_ROOT.resolve("docs").resolve(page)))
        .results()
        .map(fence -> fence.group(1))
        .toList();
  }
}
