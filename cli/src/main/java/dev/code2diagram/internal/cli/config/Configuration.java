package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.clusterer.Pin;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.inspector.rules.Rule;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Grouping;
import java.util.List;

/**
 * What {@code code2diagram.yaml} says, with defaults where it is silent.
 *
 * @param name empty to leave it to the build files, as is the description
 */
public record Configuration(
    String name,
    String description,
    List<String> includes,
    List<String> excludes,
    boolean includeTests,
    List<Evidence> entryPoints,
    Grouping grouping,
    List<Pin> pins,
    Edition edition,
    List<Rule> rules) {}
