package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * One of the few parts that a maintainer would write on a whiteboard.
 *
 * @param id lower-case ASCII words joined by hyphens, safe as a file name
 * @param description a sentence from the repository's own documentation; empty when it has none
 */
public record Domain(
    String id,
    String name,
    Accent accent,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String description) {}
