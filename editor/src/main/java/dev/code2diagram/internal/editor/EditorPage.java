package dev.code2diagram.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.support.BundledResources;
import dev.code2diagram.internal.support.InputException;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds an HTML page that embeds the Excalidraw editor and loads nothing from the network. */
public final class EditorPage {
  /**
   * The tag that marks a page as generated, by which a later run knows that it may replace the
   * file.
   */
  public static final String GENERATOR_TAG =
      "<meta name=\"generator\" content=\"code2diagram editor\">";

  private static final String SCRIPT = "editor.js";
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:; font-src data:; connect-src 'self' data: blob:";

  private EditorPage() {}

  /**
   * Throws an input error that explains how to get the editor if this build does not include it.
   */
  public static void require(String forWhat) {
    if (EditorPage.class.getResource(SCRIPT) == null) {
      throw new InputException(
          forWhat
              + " needs the editor, and this code2diagram was built without it; install Node 20 or newer with npm, and run 'mvn package -DskipTests' in its checkout");
    }
  }

  /**
   * Returns a page that embeds the given Excalidraw files.
   *
   * @param scenes the contents of the files, by name
   * @param home the address that the title links to, or empty for no link
   */
  public static byte[] embedding(Map<String, byte[]> scenes, String title, String home) {
    ObjectNode setup = JsonNodeFactory.instance.objectNode();
    scenes.forEach(
        (name, scene) -> setup.withObjectProperty("scenes").put(name, new String(scene, UTF_8)));
    String choice =
        scenes.size() < 2
            ? "<strong>" + escaped(title) + "</strong>"
            : scenes.keySet().stream()
                .map(name -> "<option id=\"" + escaped(name) + "\">" + escaped(name) + "</option>")
                .collect(Collectors.joining("", "<select aria-label=\"Diagram\">", "</select>"));
    return page(
        title,
        (home.isEmpty() ? "" : "<a href=\"" + escaped(home) + "\">" + escaped(title) + "</a>")
            + choice,
        setup);
  }

  /**
   * Returns a page that fetches its scene from the server that delivered it, and sends the token
   * with each request.
   */
  public static byte[] served(String file, String token, boolean watches) {
    return page(
        file,
        "<strong>" + escaped(file) + "</strong>",
        JsonNodeFactory.instance
            .objectNode()
            .put("token", token)
            .put("watches", watches)
            .put("name", file.replaceFirst("\\..*", "")));
  }

  private static byte[] page(String title, String heading, ObjectNode setup) {
    return ("<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + GENERATOR_TAG
            + "\n<meta http-equiv=\"Content-Security-Policy\" content=\""
            + POLICY
            + "\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n<title>"
            + escaped(title)
            + "</title>\n<style>"
            + BundledResources.text(EditorPage.class, "editor.css")
            + "</style>\n</head>\n<body>\n<header id=\"editor_bar\">"
            + heading
            + "<span id=\"editor_status\" role=\"status\"></span><button id=\"editor_save\" type=\"button\">Download</button></header>\n"
            + "<p id=\"editor_fault\" role=\"alert\" hidden></p>\n<main id=\"editor_canvas\"><noscript>The editor needs JavaScript.</noscript></main>\n"
            + "<script id=\"editor_setup\" type=\"application/json\">"
            + setup.toString().replace("<", "\\u003c")
            + "</script>\n<script>"
            + BundledResources.text(EditorPage.class, SCRIPT)
            + "</script>\n</body>\n</html>\n")
        .getBytes(UTF_8);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
