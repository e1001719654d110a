package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Service;
import java.util.Set;

/**
 * The names of diagrams and the paths of pages in the output folder. None of them contains a
 * character that needs escaping.
 */
public final class OutputPaths {
  public static final String SYSTEM = "system";
  public static final String OVERVIEW = "overview";
  public static final String MODULES = "modules";

  public static final String ENTITIES = "entities";
  public static final String MIND_MAP = "mind-map";
  public static final String DATA_FLOW = "data-flow";
  public static final String CYCLES = "cycles";
  public static final String CYCLES_PAGE = "cycles.html";
  public static final String CHANGES = "changes.html";
  public static final String SLIDES = "slides.excalidraw";
  public static final String EDITOR = "editor.html";
  public static final String HOME = "index.html";
  public static final String START = "start.html";
  public static final String WALKTHROUGHS = "walkthroughs.html";
  public static final String ENDPOINTS = "reference/endpoints.html";
  public static final String PAYLOADS = "reference/wire-formats.html";
  public static final String DATA = "reference/data.html";
  public static final String ERRORS = "reference/errors.html";
  public static final String SETTINGS = "reference/configuration.html";
  public static final String SYSTEMS = "reference/systems.html";
  public static final String BUILD = "reference/modules.html";
  public static final String GLOSSARY = "reference/glossary.html";
  public static final String PACKAGES = "packages/index.html";
  public static final String STRUCTURE = "structure.html";
  public static final String HOT_SPOTS = "hot-spots.html";
  public static final String DOCUMENTS = "documents.html";
  public static final String MORE_DIAGRAMS = "more-diagrams.html";
  public static final String COVERAGE = "coverage.html";

  /**
   * The HTML ids that every page's layout uses. An anchor made from a name in the repository must
   * not take one of them.
   */
  static final Set<String> RESERVED_ANCHORS = Set.of("page-main", "page-menu");

  private OutputPaths() {}

  public static String flowDiagram(Flow flow) {
    return "flow-" + flow.id();
  }

  public static String domainDiagram(Domain domain) {
    return "domain-" + domain.id();
  }

  /**
   * Returns the name of the diagram of one domain's services. It is drawn only when the system is
   * so large that its own diagram folds that domain into one box.
   */
  public static String systemDiagram(Domain domain) {
    return SYSTEM + "-" + domain.id();
  }

  public static String classDiagram(Domain domain) {
    return "classes-" + domain.id();
  }

  public static String diagram(String name, OutputFormat format) {
    return "diagrams/" + name + "." + format.extension;
  }

  public static String page(Domain domain) {
    return "domains/" + domain.id() + ".html";
  }

  /** Returns the path of a service's page. Only the repository's own services have one. */
  public static String page(Service service) {
    return "services/" + service.id() + ".html";
  }

  public static String partPage(String diagramName) {
    return "parts/" + diagramName + ".html";
  }

  public static String markdownPage(Domain domain) {
    return "domains/" + domain.id() + ".md";
  }

  public static String walkthrough(Flow flow) {
    return "walkthroughs/" + flow.id() + ".html";
  }

  /** Returns the path of the page that lists everything that one domain uses of another. */
  public static String evidence(Domain from, Domain to) {
    return "evidence/" + from.id() + ".uses." + to.id() + ".html";
  }

  public static String table(String name) {
    return DATA + "#table-" + anchor(name);
  }

  /** Returns the part of a link after its {@code #}. */
  public static String anchorOf(String link) {
    return link.substring(link.indexOf('#') + 1);
  }

  public static String anchor(String name) {
    var anchor = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
        anchor.append(c);
      } else {
        anchor.append('~').append(Integer.toHexString(c));
      }
    }
    return anchor.toString();
  }
}
