package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.project.SourceFile;

/** A file's facts with its place in the build. */
public record ParsedFile(SourceFile source, FileFacts facts) {}
