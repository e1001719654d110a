package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * The part of a package that lies in one module. A package that spans two modules has two of these.
 *
 * @param summary the first sentence of the package's documentation, as plain text
 */
public record CodePackage(
    String name, String module, @JsonInclude(JsonInclude.Include.NON_EMPTY) String summary) {}
