package dev.code2diagram.internal.model;

/**
 * An invocation of one of the repository's methods or constructors, or a reference to one.
 *
 * @param from the enclosing member of a named type
 * @param to the method that the compiler would pick
 * @param line that of the method's name, in the file of {@code from}
 */
public record Call(String from, String to, int line) {}
