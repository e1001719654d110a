package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * A package, as far as one module holds it.
 *
 * @param summary the first sentence of its documentation, as plain text
 */
public record CodePackage(
    String name, String module, @JsonInclude(JsonInclude.Include.NON_EMPTY) String summary) {}
