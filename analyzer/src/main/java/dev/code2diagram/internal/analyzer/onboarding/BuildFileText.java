package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Evidence;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a build file without its comments, to be searched for plugins and targets. */
record BuildFileText(String file, String text) {
  private static final Pattern IDLE_XML =
      Pattern.compile("(?s)<!--.*?(-->|\\z)|<pluginManagement>.*?(</pluginManagement>|\\z)");
  private static final Pattern IDLE_SCRIPT =
      Pattern.compile("(?m)^[ \\t]*+(//.*|/\\*(?s:.*?)(\\*/|\\z))");

  static BuildFileText of(Repository repository, String file) {
    boolean isXml = file.endsWith(".xml");
    String text = (isXml ? repository.xml(file) : repository.text(file, null)).orElse("");
    return new BuildFileText(
        file,
        (isXml ? IDLE_XML : IDLE_SCRIPT)
            .matcher(text)
            .replaceAll(idle -> idle.group().replaceAll("[^\\n]", "")));
  }

  /** Finds the first match of a pattern. The result's member holds the text of the first group. */
  Optional<Evidence> find(String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    return match.find()
        ? Optional.of(
            new Evidence(
                match.groupCount() == 0 ? "" : match.group(1),
                file,
                1 + (int) text.substring(0, match.start()).chars().filter(c -> c == '\n').count()))
        : Optional.empty();
  }
}
