package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import java.util.List;

/** The types, dependencies and calls that the binder found in one source file. */
public record BoundFile(
    List<BoundType> types,
    List<Dependency> dependencies,
    List<Call> calls,
    Coverage.Calls counts) {}
