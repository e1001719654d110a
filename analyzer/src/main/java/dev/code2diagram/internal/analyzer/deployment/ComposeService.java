package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;

/**
 * A service of a Compose project.
 *
 * @param isExtra whether only a file beside the base file declares it
 */
record ComposeService(String name, YamlNode definition, boolean isExtra) {

  boolean canRun() {
    return definition.get("image").isScalar() || definition.get("build").isMapping();
  }

  /** Tells whether the two pull different programs, as with one file for each database. */
  boolean isAlternativeTo(ComposeService other) {
    return !pulledProgram().isEmpty()
        && !other.pulledProgram().isEmpty()
        && !pulledProgram().equals(other.pulledProgram());
  }

  /** Adds what only the other definition says. Where both speak, this one is believed. */
  ComposeService completedBy(ComposeService other) {
    YamlNode merged =
        ComposeMerge.merge(other.definition, definition)
            .with("profiles", definition.get("profiles"));
    YamlNode place = canRun() ? definition : other.definition;
    return new ComposeService(name, place.withEntries(merged.entries()), isExtra);
  }

  private String pulledProgram() {
    return definition.has("build")
        ? ""
        : RepoPaths.name(ContainerSyntax.withoutTag(definition.get("image").text()));
  }
}
