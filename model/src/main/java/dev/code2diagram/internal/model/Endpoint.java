package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * An HTTP route that the analyzed code serves.
 *
 * @param method an HTTP method such as {@code GET}, or {@code ANY}
 * @param path the full path, with a leading {@code /}
 * @param request the payload type of the request body, or empty if there is none
 * @param response the payload type of the response body, or empty if there is none or the route
 *     renders a page
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Endpoint(
    String method,
    String path,
    String handler,
    String request,
    String response,
    String file,
    int line) {
  public String route() {
    return method + " " + path;
  }
}
