package dev.code2diagram.internal.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.code2diagram.internal.analyzer.files.StandaloneTextFile;
import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.diagramimport.json.JsonFormatDetector;
import dev.code2diagram.internal.editor.EditorPage;
import dev.code2diagram.internal.emitters.format.excalidraw.EditMerger;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Serves the browser editor for one diagram, and loads and saves that diagram for it. Each request
 * for the diagram must carry a token that is embedded in the editor's page, so other web sites
 * cannot read or change it.
 */
public final class EditorSession implements ServedContent {
  private static final Set<String> COMPILED_CODE_EXTENSIONS =
      Set.of("jar", "war", "ear", "zip", "class");

  private final Path source;
  private final @Nullable Path saved;
  private final UnaryOperator<byte[]> draw;
  private final boolean watches;
  private final String token = UUID.randomUUID().toString();

  private String sourceChecksum = "";
  private byte[] drawing = new byte[0];
  private String error = "";

  /**
   * Creates a session. No file is read until the page requests the diagram.
   *
   * @param saved the Excalidraw file that the page shows and saves, which may be the source itself,
   *     or null if saving is not possible
   * @param draw converts the source's bytes to an Excalidraw scene, and also writes the scene to
   *     {@code saved} if that is a different file
   */
  public EditorSession(
      Path source, @Nullable Path saved, UnaryOperator<byte[]> draw, boolean watches) {
    this.source = source;
    this.saved = saved;
    this.draw = draw;
    this.watches = watches;
  }

  /**
   * Returns whether the path may be a diagram file, as opposed to a folder, an archive or a class
   * file.
   */
  public static boolean isDiagram(Path path) {
    return Files.isRegularFile(path)
        && !COMPILED_CODE_EXTENSIONS.contains(
            path.toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT));
  }

  @Override
  public synchronized Reply answer(Request request) throws IOException {
    String origin = request.header().apply("Origin");
    if (request.path().equals("/") && request.method().matches("GET|HEAD")) {
      return Reply.of(
              "text/html; charset=utf-8",
              EditorPage.served(
                  String.valueOf(Objects.requireNonNullElse(saved, source).getFileName()),
                  token,
                  watches))
          .with("X-Frame-Options", "DENY");
    } else if (!request.path().equals("/scene")) {
      return Reply.text(404, "Not found.");
    } else if (!MessageDigest.isEqual(
            token.getBytes(UTF_8), request.header().apply("X-Token").getBytes(UTF_8))
        || !(origin.isEmpty() || origin.equals("http://" + request.header().apply("Host")))) {
      return Reply.text(
          403,
          "This page is not from the code2diagram that runs now. Export your work from the menu, and load the page again.");
    }
    try {
      State state = state();
      boolean isCurrent = state.version.equals(request.header().apply("X-Version"));
      return switch (request.method()) {
        case "GET" -> isCurrent ? Reply.text(204, "") : describe(state);
        case "POST" -> merged(state, StandaloneTextFile.bytes(request.body(), "the page's scene"));
        case "PUT" -> save(isCurrent, StandaloneTextFile.bytes(request.body(), "the page's scene"));
        default ->
            Reply.text(405, "The scene can be read, merged and saved.")
                .with("Allow", "GET, POST, PUT");
      };
    } catch (InputException e) {
      return Reply.text(400, String.valueOf(e.getMessage()));
    }
  }

  /**
   * The current Excalidraw scene, with a version that changes whenever the scene or its error
   * message does.
   */
  private static final class State {
    final byte[] scene;
    final String version;

    State(byte[] scene, String error) {
      this.scene = scene;
      this.version = checksum(scene) + checksum(error.getBytes(UTF_8));
    }
  }

  private State state() {
    try {
      byte[] bytes = StandaloneTextFile.bytes(source);
      if (!sourceChecksum.equals(checksum(bytes))) {
        sourceChecksum = checksum(bytes);
        drawing = draw.apply(bytes);
        error = "";
      }
      return new State(
          saved == null || saved.equals(source) || !Files.exists(saved)
              ? drawing
              : StandaloneTextFile.bytes(saved),
          error);
    } catch (InputException e) {
      error = String.valueOf(e.getMessage());
      // A text editor may remove the file briefly while saving it. It is drawn again when it is
      // back.
      sourceChecksum = Files.exists(source) ? sourceChecksum : "";
      return new State(drawing, error);
    }
  }

  private Reply describe(State state) {
    return Reply.of(
        "application/json",
        JsonNodeFactory.instance
            .objectNode()
            .put("version", state.version)
            .put("canSave", saved != null)
            .put("fault", error)
            .put("scene", new String(state.scene, UTF_8))
            .toString()
            .getBytes(UTF_8));
  }

  /**
   * Merges the page's unsaved edits into a newly drawn scene. If that would lose an edit, the reply
   * is empty and the page overlays its edits itself.
   */
  private static Reply merged(State state, byte[] page) {
    return Optional.of(state.scene)
        .filter(EditMerger::isUntouched)
        .flatMap(fresh -> EditMerger.merge(page, fresh))
        .filter(both -> both.lost().isEmpty())
        .map(both -> Reply.of("application/json", both.file()))
        .orElse(Reply.text(204, ""));
  }

  private Reply save(boolean isCurrent, byte[] page) {
    if (saved == null) {
      return Reply.text(405, source + " is not an Excalidraw file; name one to save to with -o.")
          .with("Allow", "GET, POST");
    } else if (!isCurrent) {
      return Reply.text(
          409,
          saved
              + " has changed since it was loaded, and nothing was saved. Its changes are now shown with yours; save again to keep both.");
    } else if (saved.equals(source) && !error.isEmpty()) {
      return Reply.text(
          409, "Nothing was saved, so as not to overwrite what is being mended: " + error);
    }
    JsonFormatDetector.requireScene(new String(page, UTF_8), "the page's scene");
    try {
      SingleFileOutput.replace(Files.exists(saved) ? saved.toRealPath() : saved, page);
    } catch (IOException e) {
      throw new InputException("cannot write " + saved, e);
    }
    return Reply.text(200, state().version);
  }

  private static String checksum(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString();
  }
}
