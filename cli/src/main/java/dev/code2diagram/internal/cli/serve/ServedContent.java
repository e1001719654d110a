package dev.code2diagram.internal.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Answers the HTTP requests that a {@link LocalServer} receives. */
public interface ServedContent {
  Reply answer(Request request) throws IOException;

  /**
   * An HTTP request from this machine.
   *
   * @param header returns the value of a named header, or an empty string if the request lacks it
   */
  record Request(String method, String path, UnaryOperator<String> header, InputStream body) {}

  /** An HTTP response. */
  @SuppressWarnings("ArrayRecordComponent") // Instances are never compared.
  record Reply(int status, Map<String, String> headers, byte[] body) {
    static Reply of(String type, byte[] body) {
      return new Reply(200, Map.of("Content-Type", type), body);
    }

    static Reply text(int status, String text) {
      return new Reply(
          status, Map.of("Content-Type", "text/plain; charset=utf-8"), text.getBytes(UTF_8));
    }

    Reply with(String header, String value) {
      Map<String, String> all = new HashMap<>(headers);
      all.put(header, value);
      return new Reply(status, all, body);
    }
  }
}
