package dev.code2diagram.internal.analyzer.language;

import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import java.util.List;

/** What one language's files add to the codebase. */
public record Extracted(
    int files,
    long lines,
    List<CodePackage> packages,
    List<CodeType> types,
    List<Dependency> dependencies) {}
