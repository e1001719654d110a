package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts services and their links into words, for the site and for the Markdown pages. */
public final class ServicePhrases {
  private static final int MOST_NAMES = 4;

  /** A shorter text is a title or a cell of a table, such as a language or a port. */
  private static final int LEAST_WORDS_OF_A_SENTENCE = 4;

  private static final int MOST_CLAUSES = 3;

  /** Where many paths start with a variable, the few that have names say little of a service. */
  private static final double LEAST_SHARE_OF_NAMED_PATHS = 0.75;

  private ServicePhrases() {}

  public static String kind(Service service) {
    return switch (service.kind()) {
      case FRONTEND -> "front end";
      case CONFIG -> "configuration server";
      case AUTH -> "authorisation";
      case EXTERNAL -> "outside service";
      default -> English.word(service.kind());
    };
  }

  /** Returns the technology, unless the service's name already says it. */
  public static String technology(Service service) {
    return service.technology().equalsIgnoreCase(service.name()) ? "" : service.technology();
  }

  /** Returns what travels over a link, or else what the link is for. */
  public static String label(ServiceLink link) {
    if (!link.label().isEmpty()) {
      return link.label();
    }
    return switch (link.kind()) {
      case CALL -> "requests";
      case ROUTE -> "passes requests on";
      case STORE -> "data";
      case PUBLISH -> "publishes";
      case CONSUME -> "consumes";
      case CONFIG -> "fetches settings";
      case REGISTER -> "service discovery";
      case AUTH -> "authorisation";
      case TELEMETRY -> "traces, metrics or logs";
    };
  }

  /**
   * Returns the authors' own sentence on a service, from the model or a README, if there is one.
   */
  public static String description(OnboardingGuide guide, Service service) {

    Set<String> names = new HashSet<>(List.of(Words.key(service.id()), Words.key(service.name())));
    service.names().forEach(name -> names.add(Words.key(name)));
    if (!service.description().isEmpty() && !names.contains(Words.key(service.description()))) {
      return English.sentence(service.description());
    }
    return guide.codebase.definitions().stream()
        .filter(definition -> service.isOwn() && names.contains(Words.key(definition.term())))
        .map(ReadmeDescription::text)
        .filter(ServicePhrases::isSentence)
        .map(English::sentence)
        .findFirst()
        .orElse("");
  }

  /**
   * Returns what a service is for: in its authors' words, or else as its kind, its endpoints and
   * its certain links show it. The result is empty if nothing is known.
   */
  public static String purpose(OnboardingGuide guide, Service service) {
    String description = description(guide, service);
    if (isSentence(description) || !service.isOwn()) {
      return description;
    }
    RunningSystem system = guide.system;
    List<String> clauses = new ArrayList<>();
    switch (service.kind()) {
      case CONFIG -> clauses.add("hands out the settings of other services");
      case DISCOVERY -> clauses.add("is the registry in which services find each other");
      case AUTH -> clauses.add("checks who a caller is");
      case MONITORING -> clauses.add("monitors other services");
      default -> {}
    }
    clause(clauses, "serves", firstPathSegments(guide.serviceContents.endpoints(service)));
    clause(clauses, "passes requests on to", targets(system, service, ServiceLink.Kind.ROUTE));
    clause(clauses, "calls", targets(system, service, ServiceLink.Kind.CALL));
    clause(clauses, "consumes from", targets(system, service, ServiceLink.Kind.CONSUME));
    clause(clauses, "publishes to", targets(system, service, ServiceLink.Kind.PUBLISH));
    clause(clauses, "keeps data in", targets(system, service, ServiceLink.Kind.STORE));
    String facts =
        clauses.stream()
            .limit(MOST_CLAUSES)
            .map(clause -> " It " + clause + ".")
            .collect(Collectors.joining());
    return (description + facts).strip();
  }

  private static boolean isSentence(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && (text.split(" ", -1).length >= LEAST_WORDS_OF_A_SENTENCE || text.endsWith("。"));
  }

  private static void clause(List<String> clauses, String verb, List<String> objects) {
    if (!objects.isEmpty()) {
      clauses.add(verb + " " + English.list(objects, MOST_NAMES));
    }
  }

  /**
   * Returns the paths of the endpoints up to the first segment in which they differ, such as {@code
   * /api/orders}, with the most used first.
   */
  private static List<String> firstPathSegments(List<Endpoint> endpoints) {
    List<List<String>> paths = new ArrayList<>();
    for (Endpoint endpoint : endpoints) {
      List<String> segments =
          Stream.of(endpoint.path().split("/", -1))
              .filter(segment -> !segment.isEmpty())
              .takeWhile(segment -> segment.matches("[\\p{L}\\p{N}._-]+"))
              .toList();
      if (!segments.isEmpty()) {
        paths.add(segments);
      }
    }
    if (paths.isEmpty() || paths.size() < LEAST_SHARE_OF_NAMED_PATHS * endpoints.size()) {
      return List.of();
    }
    int shared = Words.sharedPrefix(paths, 1).size();
    boolean endsThere = paths.stream().anyMatch(path -> path.size() == shared);
    int length = endsThere ? shared : shared + 1;
    Map<String, Integer> counts = new TreeMap<>();
    paths.forEach(
        path -> counts.merge("/" + String.join("/", path.subList(0, length)), 1, Integer::sum));
    return counts.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<String> targets(RunningSystem system, Service from, ServiceLink.Kind kind) {
    return system.linksFrom(from).stream()
        .filter(link -> link.kind() == kind && !link.likely())
        .map(link -> system.service(link.to()))
        .filter(target -> !target.optional())
        .map(Service::name)
        .distinct()
        .toList();
  }
}
