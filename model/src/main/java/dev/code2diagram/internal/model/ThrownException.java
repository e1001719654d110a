package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exception that the code throws or turns into an HTTP response.
 *
 * @param exception the id of the exception's type, or the name of a library's class
 * @param status the HTTP status that the exception is mapped to, or 0 if the repository does not
 *     say
 * @param mappedAt the handler or annotation that maps the exception to that status
 */
public record ThrownException(
    String exception,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) int status,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET)
        @Nullable Evidence mappedAt,
    List<Evidence> thrownAt) {}
