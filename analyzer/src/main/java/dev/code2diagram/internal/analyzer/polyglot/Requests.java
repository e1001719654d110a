package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches a front end's requests with the routes of the repository's other modules. */
final class Requests {
  private Requests() {}

  /** The map gives the module of each type. */
  static List<RuntimeConnection> of(
      Routes routes, List<Endpoint> endpoints, Map<String, String> modules) {
    List<RuntimeConnection> connections = new ArrayList<>();
    for (Routes.Note note : routes.notes) {
      if (note.web().kind() == Facts.Web.Kind.REQUEST
          && note.file().role == SourceRole.PRODUCTION) {
        // What comes before the path is a base address, which the client may also add itself.
        List<String> asked =
            segments(
                Routes.normal(routes.constants.fill(note).replaceFirst("^(\\$\\{\\w*+}/?)++", "")));
        endpoints.stream()
            .filter(
                route ->
                    (route.method().equals("ANY") || route.method().equals(note.web().method()))
                        && endsWith(segments(route.path()), asked))
            .min(
                Comparator.comparingInt((Endpoint route) -> segments(route.path()).size())
                    .thenComparingLong(route -> route.path().chars().filter(c -> c == '{').count()))
            .ifPresent(
                route ->
                    Optional.ofNullable(modules.get(Ids.owner(route.handler())))
                        .filter(module -> !module.equals(note.file().project.id))
                        .ifPresent(
                            module ->
                                connections.add(
                                    new RuntimeConnection(
                                        note.file().project.id,
                                        module,
                                        "HTTP",
                                        route.route(),
                                        routes.place(note),
                                        note.file().path,
                                        note.web().line()))));
      }
    }
    return connections;
  }

  /** At least one segment must be the same word in both. */
  private static boolean endsWith(List<String> route, List<String> asked) {
    List<String> end = route.subList(Math.max(0, route.size() - asked.size()), route.size());
    return end.size() == asked.size()
        && IntStream.range(0, end.size())
            .allMatch(at -> end.get(at).startsWith("{") || end.get(at).equals(asked.get(at)))
        && IntStream.range(0, end.size()).anyMatch(at -> !end.get(at).startsWith("{"));
  }

  private static List<String> segments(String path) {
    return RepoPaths.segments(path.substring(1));
  }
}
