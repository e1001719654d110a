package dev.code2diagram.internal.analyzer.project.gradle;

import dev.code2diagram.internal.model.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the version of a Gradle plugin that sets the versions of a whole framework's libraries. */
final class FrameworkPlugins {
  private static final Pattern ID =
      Pattern.compile(
          "org\\.springframework\\.boot|io\\.quarkus|io\\.micronaut\\.(application|library)|io\\.ktor\\.plugin");

  private FrameworkPlugins() {}

  /** Returns the plugin of a statement such as {@code id "io.quarkus" version "3.15.1"}. */
  static Optional<Library> in(
      GradleStatement statement, GradleVariables variables, VersionCatalogs catalogs) {
    List<String> parts = new ArrayList<>();
    if (statement.hasAt(0, "alias", "(")) {
      catalogs
          .coordinates(GradleVariables.text(statement.arguments(0)))
          .forEach(plugin -> parts.addAll(List.of(plugin.split(":", -1))));
    } else if (statement.hasAt(0, "id") && statement.has("version")) {
      statement.tokens().stream()
          .filter(token -> token.kind() == GradleToken.Kind.STRING)
          .forEach(token -> parts.add(variables.interpolate(token.text())));
    }
    return parts.size() == 2 && ID.matcher(parts.get(0)).matches() && !parts.get(1).contains("$")
        ? Optional.of(new Library(parts.get(0), parts.get(1)))
        : Optional.empty();
  }
}
