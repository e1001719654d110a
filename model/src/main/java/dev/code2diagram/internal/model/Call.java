package dev.code2diagram.internal.model;

/**
 * A call of one of the repository's methods or constructors, or a method reference to one.
 *
 * @param from the id of the calling member; for a lambda or local class, the enclosing member of a
 *     named type
 * @param to the id of the method that the compiler would pick
 * @param line the line of the called method's name, in the caller's file
 */
public record Call(String from, String to, int line) {}
