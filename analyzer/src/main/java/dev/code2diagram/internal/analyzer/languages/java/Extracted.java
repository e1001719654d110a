package dev.code2diagram.internal.analyzer.languages.java;

import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import java.util.List;

/** What the Java files add to the codebase, and the program that recognisers read. */
public record Extracted(
    int files,
    long lines,
    Coverage.Calls callCounts,
    List<CodePackage> packages,
    List<CodeType> types,
    List<Dependency> dependencies,
    List<Call> calls,
    Program program) {}
