package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.GroupingOptions;
import java.util.List;

/**
 * The settings from {@code code2diagram.yaml}, with defaults for those that the file leaves out.
 *
 * @param name the project's name, or empty to take it from the build files
 * @param description the project's description, or empty to take it from the build files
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
    List<ServiceCorrection> services,
    List<LinkCorrection> links,
    OutputOptions output,
    List<ArchitectureRule> rules) {}
