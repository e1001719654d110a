package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.GroupingOptions;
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
    GroupingOptions grouping,
    List<PinnedDomain> pins,
    OutputOptions edition,
    List<ArchitectureRule> rules) {}
