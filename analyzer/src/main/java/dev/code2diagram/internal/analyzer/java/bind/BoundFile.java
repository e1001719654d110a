package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import java.util.List;

/** What one file adds to the model. */
public record BoundFile(List<CodeType> types, List<Dependency> dependencies) {}
