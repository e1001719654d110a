package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.layout.SourceFile;

/** A file's facts with its place in the build. */
public record ParsedFile(SourceFile source, FileFacts facts) {}
