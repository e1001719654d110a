package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.svg.SvgWriter;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that a template sees, by name. Templates escape all of them but a figure's SVG. */
final class Data extends java.util.AbstractMap<String, Object> {
  private final Map<String, Object> values = new HashMap<>();

  static Data of(Domain domain) {
    return new Data()
        .with("name", domain.name())
        .with("accent", Prose.word(domain.accent()))
        .with("href", Links.page(domain));
  }

  static Data of(CodeType type, Domain domain) {
    return new Data()
        .with("name", type.name())
        .with("href", Links.type(domain, type))
        .with("anchor", Links.typeAnchor(type))
        .with("job", Phrases.job(type))
        .with("summary", type.summary())
        .with("file", type.file() + ":" + type.line());
  }

  static Data figure(Scene scene, String pathToRoot) {
    String name = scene.diagram().name();
    return new Data()
        .with("svg", SvgWriter.inline(scene, pathToRoot))
        .with("diagramName", name)
        .with("title", scene.diagram().title())
        // Below this width the smallest text is under 9 px, and the figure scrolls instead.
        .with("leastWidth", Math.round(scene.width() * 0.75))
        .with("svgFile", Links.diagram(name, "svg"))
        .with("excalidrawFile", Links.diagram(name, "excalidraw"))
        .with("mermaidFile", Links.diagram(name, "mmd"));
  }

  Data with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  /**
   * A list, and beside it {@code has<Name>}, since Mustache cannot test a list without repeating.
   */
  Data withList(String name, List<?> list) {
    return with(name, list)
        .with("has" + Character.toUpperCase(name.charAt(0)) + name.substring(1), !list.isEmpty());
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return values.containsKey(name);
  }

  @Override
  public @Nullable Object get(@Nullable Object name) {
    return values.get(name);
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return values.entrySet();
  }
}
