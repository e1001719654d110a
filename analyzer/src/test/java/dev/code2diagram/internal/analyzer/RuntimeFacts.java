package dev.code2diagram.internal.analyzer;

import dev.code2diagram.internal.model.Behaviour;
import java.util.List;
import java.util.Locale;

/** What the analyzer found out about a repository's run-time behaviour, as short strings. */
record RuntimeFacts(Repo.Result result, Behaviour behaviour) {
  static RuntimeFacts of(Repo repo) {
    Repo.Result result = repo.analyze();
    return new RuntimeFacts(result, result.behaviour());
  }

  /** Returns each run-time connection as {@code method > target via protocol: detail}. */
  List<String> connections() {
    return behaviour.connections().stream()
        .map(
            link ->
                "%s > %s via %s: %s"
                    .formatted(methodName(link.member()), link.to(), link.via(), link.detail())
                    .strip())
        .toList();
  }

  /** Returns each external system as {@code kind name [topics]}. */
  List<String> systems() {
    return behaviour.systems().stream()
        .map(
            system ->
                lowerCase(system.kind())
                    + " "
                    + system.name()
                    + (system.topics().isEmpty() ? "" : " " + system.topics()))
        .toList();
  }

  /** Returns each entry point that is not a route as {@code kind trigger > method}. */
  List<String> entryPoints() {
    return behaviour.entryPoints().stream()
        .map(
            entry ->
                lowerCase(entry.kind())
                    + " "
                    + entry.trigger()
                    + " > "
                    + methodName(entry.handler()))
        .toList();
  }

  /** Returns each exception as its simple name and its HTTP status, sorted by name. */
  List<String> statuses() {
    return behaviour.errors().stream()
        .map(error -> error.exception().replaceFirst(".*\\.", "") + " " + error.status())
        .sorted()
        .toList();
  }

  /** Returns each setting as its key and the members that read it. */
  List<String> settings() {
    return behaviour.settings().stream()
        .map(
            setting ->
                setting.key()
                    + " "
                    + setting.readAt().stream().map(place -> methodName(place.member())).toList())
        .toList();
  }

  /** Returns each request or response body as its type and its sample, in single quotes. */
  List<String> payloads() {
    return behaviour.payloads().stream()
        .map(payload -> payload.type() + " " + payload.json().replace('"', '\''))
        .toList();
  }

  List<String> routes() {
    return result.routes();
  }

  List<String> tables() {
    return result.tables();
  }

  List<String> flow(String title) {
    return result.flow(title);
  }

  private static String methodName(String memberId) {
    return memberId.replaceFirst(".*#", "").replaceFirst("\\(.*", "");
  }

  private static String lowerCase(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
