package dev.code2diagram.internal.cli.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** An HTTP server that accepts requests only from this machine. */
public final class LocalServer implements AutoCloseable {
  private static final int PORTS_TRIED = 100;
  private static final int LAST_PORT = 65_535;
  private static final int THREADS = 4;

  /**
   * The accepted values of the Host header. This prevents DNS rebinding: another site can make its
   * name resolve to this machine, but cannot send one of these values.
   */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final ServedContent content;
  private final HttpServer http;
  private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);

  /**
   * Starts a server on the first free port from {@code port} on. With 0, the operating system
   * chooses the port.
   */
  public LocalServer(ServedContent content, int port) {
    this.content = content;
    http = bind(port);
    http.setExecutor(workers);
    http.createContext("/", this::answer);
    http.start();
  }

  public int port() {
    return http.getAddress().getPort();
  }

  @Override
  public void close() {
    http.stop(0);
    workers.shutdownNow();
  }

  private static HttpServer bind(int first) {
    int last = Math.min(LAST_PORT, first + PORTS_TRIED - 1);
    for (int port = first; ; port++) {
      try {
        return HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
      } catch (IOException e) {
        if (!(e instanceof BindException) || port == last) {
          throw new InputException("cannot listen on a port from " + first + " to " + last, e);
        }
      }
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      var request =
          new ServedContent.Request(
              exchange.getRequestMethod(),
              Objects.requireNonNullElse(exchange.getRequestURI().getPath(), ""),
              name -> Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), ""),
              exchange.getRequestBody());
      ServedContent.Reply reply =
          LOCAL_HOST.matcher(request.header().apply("Host")).matches()
              ? content.answer(request)
              : ServedContent.Reply.text(403, "Only localhost is served.");
      reply.headers().forEach(exchange.getResponseHeaders()::set);
      exchange.getResponseHeaders().set("Cache-Control", "no-cache");
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      // Without this, any site could load the search index as a script and read it.
      exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
      boolean hasBody = reply.body().length > 0 && !request.method().equals("HEAD");
      exchange.sendResponseHeaders(reply.status(), hasBody ? reply.body().length : -1);
      if (hasBody) {
        exchange.getResponseBody().write(reply.body());
      }
    }
  }
}
