package dev.code2diagram.internal.analyzer.deployment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the servers of HAProxy's backends, with the path that leads to each backend. */
final class HaproxyReader {
  private static final Pattern SECTION =
      Pattern.compile("(?m)^[ \\t]*+(backend|listen) +[A-Za-z_][\\w.-]*+[^;{\\n]*+$");

  private HaproxyReader() {}

  static boolean recognises(String text) {
    return SECTION.matcher(text).find();
  }

  static void read(String file, String text, Addresses addresses) {
    List<List<String>> lines =
        text.lines().map(line -> ContainerSyntax.words(line.split("#", 2)[0])).toList();
    Map<String, String> pathsByBackend = pathsByBackend(lines);
    String backend = null;
    for (int index = 0; index < lines.size(); index++) {
      List<String> words = lines.get(index);
      String keyword = words.isEmpty() ? "" : words.get(0);
      if (keyword.matches("backend|listen") && words.size() > 1) {
        backend = words.get(1);
      } else if (keyword.matches("global|defaults|frontend|peers|ring|resolvers")) {
        backend = null;
      } else if (backend != null && keyword.matches("server|server-template")) {
        // A template has the number of servers between the name and the address.
        int position = keyword.equals("server") ? 2 : 3;
        if (position < words.size()) {
          addresses.addRoute(
              "HAProxy",
              pathsByBackend.getOrDefault(backend, ""),
              words.get(position),
              file,
              index + 1);
        }
      }
    }
  }

  private static Map<String, String> pathsByBackend(List<List<String>> lines) {
    Map<String, String> pathsByRule = new HashMap<>();
    Map<String, String> paths = new HashMap<>();
    for (List<String> words : lines) {
      if (words.size() < 4 || words.stream().anyMatch(word -> word.startsWith("!"))) {
        continue;
      }
      String path = words.stream().filter(word -> word.startsWith("/")).findFirst().orElse("");
      if (words.get(0).equals("acl")) {
        pathsByRule.putIfAbsent(words.get(1), path);
      } else if (words.get(0).equals("use_backend") && words.get(2).equals("if")) {
        paths.putIfAbsent(words.get(1), pathsByRule.getOrDefault(words.get(3), path));
      }
    }
    return paths;
  }
}
