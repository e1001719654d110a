package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the routes that a request may reach. A request's path may lack its start, since a client
 * often has a base address that the call does not show.
 */
final class RouteMatcher {
  private record Candidate(HttpRoute route, List<String> segments) {
    long parameters() {
      return segments.stream().filter(RouteMatcher::isParameter).count();
    }
  }

  /** The shortest route fits best, and of equally long ones that with the fewest parameters. */
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingInt((Candidate candidate) -> candidate.segments().size())
          .thenComparingLong(Candidate::parameters);

  private final Map<String, List<Candidate>> byWord = new HashMap<>();
  private final Map<String, String> contextPaths = new HashMap<>();

  RouteMatcher(List<HttpRoute> routes, ApplicationSettings settings) {

    for (HttpRoute route : routes) {
      add(route, route.path());
      // A route is listed without its server's context path, which a caller may write out.
      String prefix =
          contextPaths.computeIfAbsent(moduleOf(route), module -> contextPathOf(module, settings));
      if (!prefix.isEmpty()) {
        add(route, prefix + route.path());
      }
    }
  }

  private static String contextPathOf(String module, ApplicationSettings settings) {
    return Stream.of(
            "server.servlet.context-path", "server.context-path", "spring.webflux.base-path")
        .flatMap(key -> settings.value(key, module).stream())
        .filter(path -> path.matches("(/[\\w.-]+)+"))
        .findFirst()
        .orElse("");
  }

  private void add(HttpRoute route, String path) {
    var candidate = new Candidate(route, segments(path));
    candidate.segments().stream()
        .distinct()
        .forEach(word -> byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(candidate));
  }

  /** Returns a route's path, after its server's context path if the request writes that out. */
  String pathAsRequested(HttpRoute route, ExternalCall.Request request) {
    String prefix = contextPaths.getOrDefault(moduleOf(route), "");
    return segments(request.path()).size() > segments(route.path()).size()
        ? prefix + route.path()
        : route.path();
  }

  static String moduleOf(HttpRoute route) {
    return route.controller().model().module();
  }

  /** Returns those of the wanted routes that fit a request best. Several may fit equally well. */
  List<HttpRoute> bestMatches(ExternalCall.Request request, Predicate<HttpRoute> isWanted) {
    List<String> asked = segments(request.path());
    List<Candidate> matches =
        asked.stream()
            .filter(word -> !isParameter(word))
            .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
            .filter(
                candidate ->
                    fits(candidate.route().method(), candidate.segments(), request.verb(), asked)
                        && isWanted.test(candidate.route()))
            .sorted(BEST_FIRST)
            .toList();
    return matches.stream()
        .takeWhile(match -> BEST_FIRST.compare(match, matches.get(0)) == 0)
        .map(Candidate::route)
        .toList();
  }

  /**
   * Tells whether another handler of a route's module fits the request as well, under a path that
   * only has a prefix more.
   */
  boolean isAlsoBelowAPrefix(HttpRoute route, ExternalCall.Request request) {
    return segments(route.path()).stream()
        .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
        .map(Candidate::route)
        .anyMatch(
            other ->
                moduleOf(other).equals(moduleOf(route))
                    && !other.handler().equals(route.handler())
                    && other.path().length() > route.path().length()
                    && other.path().endsWith(route.path())
                    && other.path().lastIndexOf('{', other.path().length() - route.path().length())
                        < 0
                    && fits(other.method(), other.path(), request));
  }

  /**
   * The route must end as the request does, and at least one segment must be the same word in both.
   */
  private static boolean fits(String method, List<String> route, String verb, List<String> asked) {
    int offset = route.size() - asked.size();
    if (offset < 0 || !(verb.isEmpty() || method.equals("ANY") || method.equals(verb))) {
      return false;
    }
    boolean sharesWord = false;
    for (int at = 0; at < asked.size(); at++) {
      String segment = route.get(offset + at);
      if (!isParameter(segment) && !segment.equals(asked.get(at))) {
        return false;
      }
      sharesWord |= !isParameter(segment);
    }
    return sharesWord;
  }

  static boolean fits(String method, String path, ExternalCall.Request request) {
    return fits(method, segments(path), request.verb(), segments(request.path()));
  }

  private static boolean isParameter(String segment) {
    return segment.startsWith("{") || segment.equals("*");
  }

  private static List<String> segments(String path) {
    return RepoPaths.segments(path.startsWith("/") ? path.substring(1) : path);
  }
}
