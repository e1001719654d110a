package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.project.SourceFile;

/** The parsed contents of a source file, together with the file's place in the build. */
public record ParsedFile(SourceFile source, FileFacts facts) {}
