package dev.code2diagram.internal.analyzer.languages.shared;

/**
 * Something that a file declares at its top level. With an empty name it stands for the file
 * itself.
 */
public record Symbol(ParsedSource file, String name) {}
