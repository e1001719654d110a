package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import java.util.List;

/** Keeps a doc comment that was copied from one method to another from describing both. */
public final class MethodComments {
  private MethodComments() {}

  /**
   * Returns a method's summary, or an empty string if another of its class has the same one and a
   * name that fits it better.
   */
  public static String of(CodebaseIndex index, String id) {
    String summary = index.summaryOf(id);
    Member method = index.member(id).orElse(null);
    if (summary.isEmpty() || method == null) {
      return summary;
    }
    boolean isCopied =
        index.declared(Ids.owner(id)).stream()
            .flatMap(type -> type.members().stream())
            .filter(other -> other.summary().equals(method.summary()) && !other.summary().isEmpty())
            .anyMatch(other -> fit(other.name(), summary) > fit(method.name(), summary));
    return isCopied ? "" : summary;
  }

  /** Returns the share of a name's words that a comment has too. */
  private static double fit(String name, String summary) {
    List<String> words = NamePhrases.stems(name);
    List<String> said = NamePhrases.stems(summary);
    return words.stream().filter(said::contains).count() / (double) Math.max(1, words.size());
  }
}
