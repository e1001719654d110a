package dev.code2diagram.internal.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.support.BundledResources;
import dev.code2diagram.internal.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Serves the files of a generated site from a folder, read-only and optionally with live reload.
 */
public final class SiteFiles implements ServedContent {
  private static final String VERSION_PATH = "/.code2diagram/version";
  private static final Map<String, String> CONTENT_TYPES =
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
  private volatile long version = System.nanoTime();

  public SiteFiles(Path folder, boolean reloads) {
    this.folder = folder;
    this.reloads = reloads;
  }

  /** Makes all pages that are open in a browser reload. */
  public void reload() {
    version = System.nanoTime();
  }

  @Override
  public Reply answer(Request request) throws IOException {
    String path = request.path();
    Optional<Path> file = find(path);
    if (!request.method().matches("GET|HEAD")) {
      return Reply.text(405, "Files can only be read.").with("Allow", "GET, HEAD");
    } else if (reloads && path.equals(VERSION_PATH)) {
      return Reply.text(200, Long.toString(version));
    } else if (file.isPresent() && Files.isRegularFile(file.get())) {
      return contents(file.get());
    } else if (file.isPresent() && find(path + "/index.html").isPresent()) {
      // A folder is redirected to its index page, because that page's links are relative to its own
      // address.
      return Reply.text(302, "")
          .with("Location", Words.urlPath(("/" + path + "/index.html").replaceAll("/+", "/")));
    }
    return Reply.text(404, "Not found.");
  }

  /**
   * Returns the file for a request path, unless it is hidden or a symbolic link leads outside the
   * folder.
   */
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

  private Reply contents(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    long shown = version;
    byte[] bytes = Files.readAllBytes(file);
    if (reloads && name.endsWith(".html")) {
      bytes =
          (new String(bytes, UTF_8)
                  + "<script data-version=\""
                  + shown
                  + "\" data-address=\""
                  + VERSION_PATH
                  + "\">"
                  + BundledResources.text(
                      SiteFiles.class, "/dev/code2diagram/internal/site/reload.js")
                  + "</script>")
              .getBytes(UTF_8);
    }
    return Reply.of(
        CONTENT_TYPES.getOrDefault(
            name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"),
        bytes);
  }
}
