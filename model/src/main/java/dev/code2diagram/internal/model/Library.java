package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * An external library that a module depends on.
 *
 * @param name {@code group:artifact}, or the name of a Java module
 * @param version the version, or empty if the repository does not state it
 */
public record Library(String name, @JsonInclude(JsonInclude.Include.NON_EMPTY) String version) {}
