package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exception that is thrown or turned into a response.
 *
 * @param exception its id, or the name of a library's class
 * @param status the HTTP status that it becomes; 0 when nothing in the repository says
 * @param mappedAt the handler or annotation that says so
 */
public record ThrownException(
    String exception,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) int status,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET)
        @Nullable Evidence mappedAt,
    List<Evidence> thrownAt) {}
