package dev.code2diagram.internal.cli.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.code2diagram.internal.model.Bundled;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Words;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Serves the files of one folder to this machine alone. */
public final class Server implements AutoCloseable {
  private static final int PORTS_TRIED = 100;
  private static final int LAST_PORT = 65_535;
  private static final String VERSION = "/.code2diagram/version";

  /**
   * A page of another site can have its own name resolve to us, but it cannot send one of these.
   */
  private static final Pattern LOCAL =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", "text/html; charset=utf-8"),
          Map.entry("css", "text/css; charset=utf-8"),
          Map.entry("js", "text/javascript; charset=utf-8"),
          Map.entry("json", "application/json"),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("png", "image/png"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("gif", "image/gif"),
          Map.entry("webp", "image/webp"),
          Map.entry("woff2", "font/woff2"),
          Map.entry("md", "text/plain; charset=utf-8"),
          Map.entry("mmd", "text/plain; charset=utf-8"));

  private final Path folder;
  private final boolean reloads;
  private final HttpServer http;
  private final ExecutorService workers = Executors.newFixedThreadPool(4);
  private volatile long version = System.nanoTime();

  /** Listens on the first free port from this one on; 0 leaves the choice to the system. */
  public Server(Path folder, int port, boolean reloads) {
    this.folder = folder;
    this.reloads = reloads;
    http = bind(port);
    http.setExecutor(workers);
    http.createContext("/", this::answer);
    http.start();
  }

  public int port() {
    return http.getAddress().getPort();
  }

  /** Makes the open pages load again. */
  public void reload() {
    version = System.nanoTime();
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
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      Optional<Path> file = find(path);
      if (!LOCAL.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host"))).matches()) {
        say(exchange, 403, "Only localhost is served.");
      } else if (!exchange.getRequestMethod().matches("GET|HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        say(exchange, 405, "Files can only be read.");
      } else if (reloads && path.equals(VERSION)) {
        say(exchange, 200, Long.toString(version));
      } else if (file.isPresent() && Files.isRegularFile(file.get())) {
        serve(exchange, file.get());
      } else if (file.isPresent() && find(path + "/index.html").isPresent()) {
        // A page's links are relative, so it must be seen at its own address.
        exchange
            .getResponseHeaders()
            .set("Location", Words.urlPath(("/" + path + "/index.html").replaceAll("/+", "/")));
        say(exchange, 302, "");
      } else {
        say(exchange, 404, "Not found.");
      }
    }
  }

  /** Nothing hidden, and nothing that a link leads out of the folder. */
  private Optional<Path> find(String path) {
    try {
      Path root = folder.toRealPath();
      Path file = root.resolve(path.replaceFirst("^/+", "")).toRealPath();
      boolean isHidden =
          Stream.of(path, "/" + root.relativize(file))
              .anyMatch(name -> name.replace('\\', '/').contains("/."));
      return file.startsWith(root) && !isHidden ? Optional.of(file) : Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private void serve(HttpExchange exchange, Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    long shown = version;
    byte[] bytes = Files.readAllBytes(file);
    if (reloads && name.endsWith(".html")) {
      bytes =
          (new String(bytes, StandardCharsets.UTF_8)
                  + "<script data-version=\""
                  + shown
                  + "\" data-address=\""
                  + VERSION
                  + "\">"
                  + Bundled.text(Server.class, "/dev/code2diagram/internal/site/reload.js")
                  + "</script>")
              .getBytes(StandardCharsets.UTF_8);
    }
    send(
        exchange,
        200,
        TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"),
        bytes);
  }

  private static void say(HttpExchange exchange, int status, String text) throws IOException {
    send(exchange, status, "text/plain; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Cache-Control", "no-cache");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    // Without this, any site could load the search index as a script and read it.
    exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
    boolean hasBody = body.length > 0 && !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, hasBody ? body.length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(body);
    }
  }
}
