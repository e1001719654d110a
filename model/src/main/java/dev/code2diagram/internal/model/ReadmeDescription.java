package dev.code2diagram.internal.model;

/**
 * What a README says of a module or package.
 *
 * @param term the name as the README writes it
 * @param text one sentence, as plain text
 */
public record ReadmeDescription(String term, String text, String file, int line) {}
