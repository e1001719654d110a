package dev.code2diagram.internal.emitters.site;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Theme;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.Bundled;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders the pages. They open from file://, need no script and ask nothing of the network. */
public final class Site {
  private static final String TEMPLATES = "dev/code2diagram/internal/site";

  private final MustacheFactory templates = new DefaultMustacheFactory(TEMPLATES);
  private final Atlas atlas;
  private final Map<String, String> files = new TreeMap<>();

  private Site(Atlas atlas) {
    this.atlas = atlas;
  }

  /** The text of each file, by its path in the output folder. */
  public static Map<String, String> write(Atlas atlas, Map<String, Scene> scenes, Edition edition) {
    var site = new Site(atlas);
    var gallery = new Gallery(scenes, edition);
    site.add("index.html", "index", "Architecture", null, LandingPage.data(atlas, gallery));
    for (Domain domain : atlas.codebase().domains()) {
      site.add(
          Links.page(domain),
          "domain",
          domain.name(),
          domain,
          DomainPage.data(atlas, domain, gallery));
      atlas.areasOf(domain).stream()
          .skip(1)
          .forEach(
              area ->
                  site.add(area.page(), "part", area.title, domain, PartPage.data(area, gallery)));
    }
    if (ReferencePage.hasContent(atlas.codebase().behaviour())) {
      site.add(Links.REFERENCE, "reference", "Reference", null, ReferencePage.data(atlas, gallery));
    }
    if (!atlas.codebase().cycles().isEmpty()) {
      site.add(Links.CYCLES_PAGE, "cycles", "Cycles", null, CyclesPage.data(atlas, gallery));
    }
    Theme theme = edition.look().theme();
    site.files.put(
        "assets/site.css",
        colours(theme.light())
            + "@media (prefers-color-scheme: dark) {\n"
            + colours(theme.dark())
            + "}\n"
            + resource("site.css"));
    site.files.put("assets/site.js", resource("site.js"));
    return site.files;
  }

  private void add(
      String path, String template, String title, @Nullable Domain current, Data page) {
    Codebase codebase = atlas.codebase();
    var frame =
        new Data()
            .with("root", path.contains("/") ? "../" : "")
            .with("project", codebase.name())
            .with(
                "navigation",
                codebase.domains().stream()
                    .map(domain -> Data.of(domain).with("current", domain.equals(current)))
                    .toList())
            .with("is" + Prose.capitalized(template), true)
            .with("hasReference", ReferencePage.hasContent(codebase.behaviour()))
            .with("hasCycles", !codebase.cycles().isEmpty())
            .with("pageTitle", title + " · " + codebase.name());
    files.put(
        path,
        templates
            .compile(template + ".mustache")
            .execute(new StringWriter(), new Object[] {frame, page})
            .toString());
  }

  /** The diagrams' own palette, so that a domain has one colour everywhere. */
  private static String colours(Palette palette) {
    var css =
        new StringBuilder(
            ":root { color-scheme: "
                + (palette.isDark() ? "dark" : "light")
                + "; --paper: "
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
    return Bundled.text(Site.class, "/" + TEMPLATES + "/" + name);
  }
}
