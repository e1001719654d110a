package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.BuildModule;
import java.util.List;
import java.util.Map;

/**
 * A repository as modules and the source files to read.
 *
 * @param exportsByJavaModule the packages that each {@code module-info.java} exports
 */
public record ProjectLayout(
    String name,
    String description,
    List<BuildModule> modules,
    List<SourceFile> files,
    ModuleGraph graph,
    Map<String, List<String>> exportsByJavaModule) {}
