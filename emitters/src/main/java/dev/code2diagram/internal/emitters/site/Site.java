package dev.code2diagram.internal.emitters.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders the pages. They open from file://, need no script and ask nothing of the network. */
public final class Site {
  private static final String TEMPLATES = "dev/code2diagram/internal/site";

  private final MustacheFactory templates = new DefaultMustacheFactory(TEMPLATES);
  private final Atlas atlas;

  private Site(Atlas atlas) {
    this.atlas = atlas;
  }

  /** The text of each file, by its path in the output folder. */
  public static Map<String, String> write(Atlas atlas, Map<String, Scene> scenes) {
    var site = new Site(atlas);
    Map<String, String> files = new TreeMap<>();
    files.put("index.html", site.render("index", "", null, LandingPage.data(atlas, scenes)));
    for (Domain domain : atlas.codebase().domains()) {
      files.put(
          Links.page(domain),
          site.render("domain", "../", domain, DomainPage.data(atlas, domain, scenes)));
    }
    if (ReferencePage.hasContent(atlas.codebase().behaviour())) {
      files.put(
          Links.REFERENCE, site.render("reference", "", null, ReferencePage.data(atlas, scenes)));
    }
    files.put(
        "assets/site.css",
        colours(Palette.LIGHT)
            + "@media (prefers-color-scheme: dark) {\n"
            + colours(Palette.DARK)
            + "}\n"
            + resource("site.css"));
    files.put("assets/site.js", resource("site.js"));
    return files;
  }

  private String render(String template, String pathToRoot, @Nullable Domain current, Data page) {
    String project = atlas.codebase().name();
    List<Data> navigation =
        atlas.codebase().domains().stream()
            .map(domain -> Data.of(domain).with("current", domain.equals(current)))
            .toList();
    var frame =
        new Data()
            .with("root", pathToRoot)
            .with("project", project)
            .with("navigation", navigation)
            .with("isLanding", template.equals("index"))
            .with("isReference", template.equals("reference"))
            .with("hasReference", ReferencePage.hasContent(atlas.codebase().behaviour()))
            .with(
                "pageTitle",
                (current != null
                        ? current.name()
                        : template.equals("index") ? "Architecture" : "Reference")
                    + " · "
                    + project);
    return templates
        .compile(template + ".mustache")
        .execute(new StringWriter(), new Object[] {frame, page})
        .toString();
  }

  /** The diagrams' own palette, so that a domain has one colour everywhere. */
  private static String colours(Palette palette) {
    var css =
        new StringBuilder(
            ":root { --paper: "
                + palette.paper()
                + "; --ink: "
                + palette.ink()
                + "; --muted: "
                + palette.muted()
                + "; --warning: "
                + palette.warning()
                + "; --link: "
                + palette.shades(Accent.BLUE).text()
                + "; }\n");
    css.append(shades(":root", palette.grey()));
    Stream.of(Accent.values())
        .forEach(accent -> css.append(shades("." + Prose.word(accent), palette.shades(accent))));
    return css.toString();
  }

  private static String shades(String selector, Palette.Shades shades) {
    return selector
        + " { --accent: "
        + shades.text()
        + "; --border: "
        + shades.border()
        + "; --tint: "
        + shades.tint()
        + "; }\n";
  }

  private static String resource(String name) {
    try (InputStream in = Site.class.getResourceAsStream("/" + TEMPLATES + "/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
