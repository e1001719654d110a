package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.List;

/**
 * Completes the title of a request whose handler's name says little, from what it creates or from
 * its route.
 */
final class RouteTitles {
  private RouteTitles() {}

  static String completed(CodebaseIndex index, Flow flow, String words, String route) {
    return withRoute(withRecord(index, flow, words), route);
  }

  /** Names a POST request after the one kind of record that it creates. */
  private static String withRecord(CodebaseIndex index, Flow flow, String words) {
    boolean saysLittle = words.matches("create|index|home|main|new|POST /.*");
    List<String> records =
        flow.steps().stream()
            .filter(step -> step.createsARecord() && step.depth() == 0)
            .map(step -> index.ownerName(step.to()))
            .distinct()
            .toList();
    return saysLittle && flow.title().startsWith("POST /") && records.size() == 1
        ? "create "
            + NamePhrases.withArticle(NamePhrases.readable(CommonWords.singular(records.get(0))))
        : words;
  }

  /**
   * Completes a bare verb with the things that the route names before it, as in "edit a bookmark"
   * for {@code /bookmarks/{id}/edit}.
   */
  private static String withRoute(String words, String route) {
    String bare = words.replaceFirst(" (an? (new|auth)|new)$", "");
    if (bare.contains(" ") || !route.matches("([A-Z]+ )?/.+")) {
      return words;
    }
    String verb = bare.equals("new") ? "create" : bare;
    List<String> segments = List.of(route.substring(route.indexOf('/') + 1).split("/", -1));
    if (!NamePhrases.isVerb(verb)) {
      return words;
    }
    int last = segments.size() - 1;
    int at = List.of(bare, "new", "add").contains(Words.key(segments.get(last))) ? last - 1 : last;
    boolean isOne = verb.equals("create") || (at >= 0 && segments.get(at).startsWith("{"));
    while (at >= 0 && segments.get(at).startsWith("{")) {
      at--;
    }
    String things = at < 0 ? "" : String.join(" ", NamePhrases.readable(segments.get(at)));
    if (!things.matches("[a-z ]{2,}[^su]s") || things.startsWith(NamePhrases.stem(verb))) {
      return verb;
    }
    return verb
        + " "
        + (isOne ? NamePhrases.withArticle(Words.lowerCase(CommonWords.singular(things))) : things);
  }
}
