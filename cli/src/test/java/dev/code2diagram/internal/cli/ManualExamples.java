package dev.code2diagram.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The examples in the manual. */
final class Docs {
  private Docs() {}

  static List<String> fences(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Run.HOME.resolve("docs").resolve(page)))
        .results()
        .map(fence -> fence.group(1))
        .toList();
  }
}
