package dev.code2diagram.internal.analyzer.languages.java.parse;

import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import java.util.List;

/**
 * Resolves git's conflict markers in a source file by keeping the first side. Line numbers do not
 * change.
 */
final class MergeConflictResolver {
  private MergeConflictResolver() {}

  static String keepOurs(String text, List<FileFacts.Problem> problems) {
    String[] lines = text.split("\n", -1);
    boolean inConflict = false;
    boolean theirs = false;
    for (int at = 0; at < lines.length; at++) {
      String line = lines[at];
      boolean opens = line.startsWith("<<<<<<<");
      if (opens) {
        problems.add(
            new FileFacts.Problem(at + 1, "merge conflict, of which the first side is kept"));
        inConflict = true;
      }
      theirs |= inConflict && (line.startsWith("=======") || line.startsWith("|||||||"));
      if (opens || theirs) {
        lines[at] = "";
      }
      if (line.startsWith(">>>>>>>")) {
        inConflict = false;
        theirs = false;
      }
    }
    return String.join("\n", lines);
  }
}
