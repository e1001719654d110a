package dev.code2diagram.internal.emitters.site;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheException;
import com.github.mustachejava.reflect.MapObjectHandler;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.support.BundledResources;
import dev.code2diagram.internal.support.InputException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Loads and renders the site's templates, style sheets and scripts. A user's file replaces the
 * built-in file of the same name.
 */
final class Templates {
  private static final String FOLDER = "/dev/code2diagram/internal/site/";
  private static final String EXTENSION = ".mustache";
  private static final List<String> STYLES =
      List.of(
          "frame.css",
          "content.css",
          "tables.css",
          "source.css",
          "prose.css",
          "phone.css",
          "figures.css",
          "search.css",
          "history.css",
          "custom.css");
  private static final List<String> SCRIPTS =
      List.of("frame.js", "figures.js", "walkthrough.js", "matching.js", "search.js");

  private final SiteOptions options;

  private final Map<String, Mustache> compiled = new ConcurrentHashMap<>();

  Templates(SiteOptions options) {
    this.options = options;
  }

  /**
   * Returns a warning for each of the user's templates that neither replaces a built-in one nor is
   * included by another.
   */
  List<String> warnings() {
    return options.files().keySet().stream()
        .filter(name -> name.endsWith(EXTENSION) && !isBuiltIn(name))
        .filter(name -> !isIncluded(name))
        .sorted()
        .map(name -> options.folder() + "/" + name + " replaces no template, and none includes it")
        .toList();
  }

  private boolean isIncluded(String template) {
    Pattern include =
        Pattern.compile("\\{\\{>\\s*" + Pattern.quote(template.replace(EXTENSION, "")) + "\\s*}}");
    return options.files().keySet().stream()
        .anyMatch(other -> other.endsWith(EXTENSION) && include.matcher(text(other)).find());
  }

  String render(String template, TemplateData... scopes) {
    try {
      return compiled
          .computeIfAbsent(template, this::compile)
          .execute(new StringWriter(), new ArrayList<Object>(List.of(scopes)))
          .toString();
    } catch (RuntimeException e) {
      if (options.files().isEmpty()) {
        throw e;
      }
      Throwable cause =
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .filter(link -> link instanceof MustacheException || link instanceof InputException)
              .reduce((outer, inner) -> inner)
              .orElseThrow(() -> e);
      throw new InputException(
          "a template in " + options.folder() + " is faulty: " + cause.getMessage());
    }
  }

  /**
   * Returns the style sheet, the script and the user's other assets, keyed by their paths in the
   * output folder.
   */
  Map<String, byte[]> assets(Theme theme) {
    Map<String, String> texts =
        Map.of(
            "site.css",
            CssColours.of(theme)
                + STYLES.stream().map(this::text).collect(Collectors.joining("\n")),
            "site.js",
            SCRIPTS.stream().map(this::text).collect(Collectors.joining("\n")));
    Map<String, byte[]> assets = new TreeMap<>();
    texts.forEach(
        (name, text) -> assets.put("assets/" + name, text.getBytes(StandardCharsets.UTF_8)));
    options
        .files()
        .forEach(
            (name, bytes) -> {
              if (!name.endsWith(EXTENSION) && !isBuiltIn(name)) {
                assets.put("assets/" + name, bytes);
              }
            });
    return assets;
  }

  /**
   * Compiles a template with a new factory, since a factory is not thread-safe while it compiles
   * and caches templates that failed half-way.
   */
  private Mustache compile(String template) {
    // A partial may be included in the middle of a line, so the line break at the end of its file
    // is removed.
    var factory = new DefaultMustacheFactory(name -> new StringReader(text(name).stripTrailing()));
    // Templates can read only the maps that they are given, and no other Java object.
    factory.setObjectHandler(new MapObjectHandler());
    return factory.compile(template + EXTENSION);
  }

  private String text(String name) {
    byte[] own = options.files().get(name);
    if (own != null) {
      return new String(own, StandardCharsets.UTF_8);
    } else if (!isBuiltIn(name)) {
      throw new InputException("there is no " + name);
    }
    return BundledResources.text(Templates.class, FOLDER + name);
  }

  private static boolean isBuiltIn(String name) {
    return name.matches("[\\w-]+\\.\\w+") && Templates.class.getResource(FOLDER + name) != null;
  }
}
