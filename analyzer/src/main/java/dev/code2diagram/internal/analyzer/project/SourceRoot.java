package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.SourceRole;

/**
 * The folder at which a source file's package names start, and the module that owns it.
 *
 * @param role what the files in it are for, leaving aside what the module as a whole is for
 */
record SourceRoot(String folder, DeclaredModule module, SourceRole role) {}
