package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Completes the title of a request whose handler's name says little, from what it creates or from
 * its route.
 */
final class RouteTitles {
  private static final Map<String, String> VERBS_BY_METHOD =
      Map.of("GET", "get", "PUT", "update", "PATCH", "update", "DELETE", "delete");

  /**
   * Words that share this many first letters are taken to be of one family, as "subscribe" and
   * "subscriptions" are.
   */
  private static final int LETTERS_OF_A_ROOT = 4;

  private RouteTitles() {}

  static String completed(CodebaseIndex index, Flow flow, String words, String route) {
    return withRoute(
        withRecord(index, flow, isMadeFromRoute(index, flow) ? lastVerb(route) : words), route);
  }

  /**
   * Tells whether the handler has no name of its own, so that the analyzer gave it one such as
   * {@code postOrdersId}.
   */
  private static boolean isMadeFromRoute(CodebaseIndex index, Flow flow) {
    return index.isUnnamed(flow.entry())
        && flow.title().contains(" /")
        && Ids.memberName(flow.entry())
            .matches(flow.title().replaceFirst(" .*", "").toLowerCase(Locale.ROOT) + "\\p{Lu}.*")
        && Words.lowerCase(flow.title())
            .containsAll(Words.lowerCase(Ids.memberName(flow.entry()).replaceFirst("\\d+$", "")));
  }

  /** Returns the verb in which a route ends, or else the one that its method stands for. */
  private static String lastVerb(String route) {
    String last = route.substring(route.lastIndexOf('/') + 1);
    if (NamePhrases.isVerb(last)) {
      return last;
    }
    String verb = VERBS_BY_METHOD.getOrDefault(route.replaceFirst(" .*", ""), "");
    return verb.isEmpty() || withRoute(verb, route).equals(verb) ? route : verb;
  }

  /** Names a POST request after the one kind of record that it creates. */
  private static String withRecord(CodebaseIndex index, Flow flow, String words) {
    boolean saysLittle = words.matches("create|index|home|main|new|POST /.*");
    String named =
        CommonWords.singularKey(flow.title().substring(flow.title().lastIndexOf('/') + 1));
    List<String> records =
        Stream.concat(
                flow.steps().stream()
                    .filter(step -> step.createsARecord() && step.depth() == 0)
                    .map(step -> index.ownerName(step.to())),
                flow.steps().stream()
                    .filter(
                        step ->
                            step.statement() != null
                                && step.statement().verb() == Flow.Statement.Verb.INSERT)
                    .map(Flow.Step::detail)
                    .filter(table -> CommonWords.singularKey(table).equals(named)))
            .map(name -> String.join(" ", Words.lowerCase(CommonWords.singular(name))))
            .distinct()
            .toList();
    return saysLittle && flow.title().startsWith("POST /") && records.size() == 1
        ? "create " + NamePhrases.withArticle(Words.of(records.get(0)))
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
    if (!things.matches("[a-z ]{2,}[^su]s")
        || things.regionMatches(0, verb, 0, LETTERS_OF_A_ROOT)) {
      return verb;
    }
    return verb
        + " "
        + (isOne ? NamePhrases.withArticle(Words.lowerCase(CommonWords.singular(things))) : things);
  }
}
