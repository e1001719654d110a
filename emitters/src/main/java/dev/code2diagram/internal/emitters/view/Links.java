package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;

/** Names and places in the output folder. None holds a character that needs escaping. */
public final class Links {
  public static final String OVERVIEW = "overview";
  public static final String MODULES = "modules";

  public static final String ENTITIES = "entities";
  public static final String MIND_MAP = "mind-map";
  public static final String DATA_FLOW = "data-flow";
  public static final String CYCLES = "cycles";
  public static final String CYCLES_PAGE = "cycles.html";
  public static final String REFERENCE = "reference.html";

  private Links() {}

  public static String flowDiagram(Flow flow) {
    return "flow-" + flow.id();
  }

  public static String domainDiagram(Domain domain) {
    return "domain-" + domain.id();
  }

  public static String classDiagram(Domain domain) {
    return "classes-" + domain.id();
  }

  public static String diagram(String name, Format format) {
    return "diagrams/" + name + "." + format.extension;
  }

  public static String page(Domain domain) {
    return "domains/" + domain.id() + ".html";
  }

  public static String partPage(String diagramName) {
    return "parts/" + diagramName + ".html";
  }

  public static String type(Domain domain, CodeType type) {
    return page(domain) + "#" + typeAnchor(type);
  }

  /** The place that lists the package of this type. */
  public static String packageOf(Domain domain, CodeType type) {
    return page(domain) + "#" + packageAnchor(type);
  }

  public static String typeAnchor(CodeType type) {
    return anchor("type-", type.id());
  }

  public static String packageAnchor(CodeType type) {
    return anchor("package-", type.packageName() + "@" + type.module());
  }

  private static String anchor(String prefix, String name) {
    var anchor = new StringBuilder(prefix);
    name.chars()
        .forEach(
            c -> {
              if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '-')) {
                anchor.append((char) c);
              } else {
                anchor.append('_').append(Integer.toHexString(c)).append('_');
              }
            });
    return anchor.toString();
  }
}
