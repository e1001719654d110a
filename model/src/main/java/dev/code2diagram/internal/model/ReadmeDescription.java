package dev.code2diagram.internal.model;

/**
 * A README's description of a module or package.
 *
 * @param term the name of the module or package, as the README writes it
 * @param text one sentence, as plain text
 */
public record ReadmeDescription(String term, String text, String file, int line) {}
