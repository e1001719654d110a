package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Words the one arrow that stands for several links between services. */
final class LinkLabels {
  static final String CONSUMES = "consumes";

  private static final String PUBLISHES = "publishes";
  private static final String ELLIPSIS = "…";
  private static final int LONGEST_LIST = 36;
  private static final int LONGEST_PHRASE = 48;
  private static final int MOST_PHRASES = 2;

  private LinkLabels() {}

  /** Joins labels that start with the same word, as in "HTTP /orders, /carts". */
  static String of(List<ServiceLink> links) {
    Map<String, Set<String>> objectsByVerb = new LinkedHashMap<>();
    Set<String> storeUses = new TreeSet<>();
    for (ServiceLink link : tellingOnes(links)) {
      String label = link.label().isBlank() ? usualLabel(link.kind()) : link.label().strip();
      if (link.kind() == ServiceLink.Kind.STORE) {
        storeUses.addAll(List.of(label.split(", ", -1)));
        continue;
      }
      String[] words = label.split(" ", 2);
      Set<String> objects = objectsByVerb.computeIfAbsent(words[0], key -> new LinkedHashSet<>());
      if (words.length > 1) {
        objects.addAll(List.of(words[1].split(", ", -1)));
      }
    }
    List<String> phrases = new ArrayList<>();
    if (!storeUses.isEmpty()) {
      phrases.add(FactPhrases.shortened(String.join(", ", storeUses), LONGEST_LIST));
    }
    objectsByVerb.forEach((verb, objects) -> phrases.add(phrase(verb, objects)));
    return phrases.size() <= MOST_PHRASES
        ? String.join("\n", phrases)
        : withEllipsis(String.join("\n", phrases.subList(0, MOST_PHRASES)));
  }

  /**
   * Chooses between the labelled and the unlabelled calls. A path says more than "calls" does, but
   * on an arrow to a group the path of one member would seem to hold for all.
   */
  private static List<ServiceLink> tellingOnes(List<ServiceLink> links) {
    List<ServiceLink> labelled = links.stream().filter(link -> !link.label().isBlank()).toList();
    if (labelled.size() == links.size() || !links.stream().allMatch(LinkLabels::isRequest)) {
      return links;
    }
    return targets(labelled) == targets(links)
        ? labelled
        : links.stream().filter(link -> link.label().isBlank()).toList();
  }

  private static boolean isRequest(ServiceLink link) {
    return link.kind() == ServiceLink.Kind.CALL || link.kind() == ServiceLink.Kind.ROUTE;
  }

  private static long targets(List<ServiceLink> links) {
    return links.stream().map(ServiceLink::to).distinct().count();
  }

  /** Returns a verb with as many of its objects as fit. Topics that do not fit are counted. */
  private static String phrase(String verb, Set<String> listed) {
    // A link's own label may already end in an ellipsis.
    boolean isCut = listed.contains(ELLIPSIS);
    List<String> objects = listed.stream().filter(object -> !object.equals(ELLIPSIS)).toList();
    int shown = objects.size();
    while (shown > 1
        && verb.length() + String.join(", ", objects.subList(0, shown)).length() >= LONGEST_LIST) {
      shown--;
    }
    if (shown < objects.size() && (verb.equals(PUBLISHES) || verb.equals(CONSUMES))) {
      return verb + " " + objects.size() + (isCut ? "+" : "") + " topics";
    }
    String phrase =
        FactPhrases.shortened(
            verb + " " + String.join(", ", objects.subList(0, shown)), LONGEST_PHRASE);
    return isCut || shown < objects.size() ? withEllipsis(phrase) : phrase;
  }

  /** No space comes before the ellipsis, so that it never wraps onto a line of its own. */
  private static String withEllipsis(String text) {
    return text.endsWith(ELLIPSIS) ? text : text + "," + ELLIPSIS;
  }

  private static String usualLabel(ServiceLink.Kind kind) {
    return switch (kind) {
      case CALL -> "calls";
      case ROUTE -> "routes";
      case STORE -> "uses";
      case PUBLISH -> PUBLISHES;
      case CONSUME -> CONSUMES;
      case CONFIG -> "fetches settings";
      case REGISTER -> "registers";
      case AUTH -> "authenticates";
      case TELEMETRY -> "telemetry";
    };
  }
}
