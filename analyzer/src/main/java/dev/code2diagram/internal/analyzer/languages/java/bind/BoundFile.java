package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import java.util.List;

/** What one file adds to the model and to the program. */
public record BoundFile(
    List<BoundType> types,
    List<Dependency> dependencies,
    List<Call> calls,
    Coverage.Calls counts) {}
