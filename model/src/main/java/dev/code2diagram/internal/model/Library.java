package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * A dependency on something outside the repository.
 *
 * @param name {@code group:artifact}, or the name of a Java module
 * @param version empty when the repository does not say
 */
public record Library(String name, @JsonInclude(JsonInclude.Include.NON_EMPTY) String version) {}
