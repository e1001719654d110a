package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * An HTTP route.
 *
 * @param method {@code GET} and so on, or {@code ANY}
 * @param path whole, with a leading {@code /}
 * @param request the payload that its body is read into; empty for none
 * @param response the payload that it writes; empty for none, and for a page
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
