package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.clusterer.stability.SelectorGenerator;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the commented configuration file that {@code code2diagram init} creates. A run with that
 * file gives the same domains.
 */
public final class StarterConfigWriter {
  private static final int MOST_SERVICES_LISTED = 30;

  private final StringBuilder text = new StringBuilder();

  private StarterConfigWriter() {}

  public static String write(Codebase codebase, Configuration given, OutputOptions output) {
    var file = new StarterConfigWriter();
    file.line(
        "# Settings for code2diagram. Every key is optional, and options on the command line win.");
    file.line(
        "# For completion in an editor, point it at "
            + ConfigFile.SCHEMA_NAME
            + " in the output folder.");
    file.line("version: 1");
    file.line("");
    file.value("name", given.name(), codebase.name());
    file.value("description", given.description(), "One sentence about the project.");
    file.line("\n# Which sources to read, written as in .gitignore.");
    file.list("include", given.includes(), "core/");
    file.list("exclude", given.excludes(), "legacy/");
    file.line((given.includeTests() ? "" : "# ") + "includeTests: true");
    file.line("\n# Methods whose flows are always drawn.");
    file.list(
        "entryPoints", given.entryPoints().stream().map(Evidence::member).toList(), "Cart#add");
    file.line("\n# Makes each file:line a link.");
    file.value(
        "sourceLink",
        output.sourceLink(),
        "https://github.com/OWNER/REPO/blob/main/{path}#L{line}");
    file.styleSection(output);
    file.systemSection(codebase.behaviour().services());
    file.line(
"""

# What 'code2diagram check' enforces.
# rules:
#   - noCycles: domains
#   - from: {packages: ["**.model"]}
#     forbid: {packages: ["**.web"]}""");
    file.line("\n# How to group the code that no domain below claims.");
    file.choice("groupBy", given.grouping().by());
    file.line(
        given.grouping().count() == 0
            ? "# domainCount: 5"
            : "domainCount: " + given.grouping().count());
    file.line(
        """

        # Today's domains. Rename, recolour and describe them, or move code between them.
        # A type wins over a package, a longer package over a shorter, and a package over a module.
        # A package includes those below it; * stands for any text without a dot.
        # New code that nothing here matches follows its package, or else its dependencies.
        # Accents: blue, green, amber, violet, teal, coral.
        domains:""");
    Set<String> described =
        given.pins().stream()
            .filter(pin -> !pin.description().isEmpty())
            .map(PinnedDomain::id)
            .collect(Collectors.toSet());
    SelectorGenerator.of(codebase).forEach(pin -> file.domain(pin, described.contains(pin.id())));
    return file.text.toString();
  }

  private void systemSection(List<Service> services) {
    List<String> ids = services.stream().map(Service::id).toList();
    String example = scalar(ids.isEmpty() ? "orders" : ids.get(0));
    line("\n# Corrections to the running system, for what no code shows.");
    if (!ids.isEmpty()) {
      line("# Today's services: " + English.list(ids, MOST_SERVICES_LISTED) + ".");
    }
    line(
        """
        # services:
        #   - id: EXAMPLE # changes a service; 'hide: true' leaves it out
        #     description: One sentence on what it is for.
        #   - name: Mainframe # without an id, adds one
        #     kind: external
        # links:
        #   - {from: EXAMPLE, to: Mainframe, label: nightly export}"""
            .replace("EXAMPLE", example));
  }

  private void styleSection(OutputOptions output) {
    DiagramStyle style = output.style();
    line("\n# How diagrams look.");
    choice("theme", style.theme());
    choice("style", style.stroke());
    choice("direction", style.direction());
    line(
        "formats: ["
            + output.wanted().stream().map(English::word).collect(Collectors.joining(", "))
            + "] # of svg, excalidraw, mermaid, png and canvas");
    line("scale: " + style.scale() + " # of PNG files");
    value("background", style.background(), DiagramStyle.TRANSPARENT);
  }

  /**
   * Writes one domain. A generated description is commented out, so that later runs keep it up to
   * date with the code.
   */
  private void domain(PinnedDomain pin, boolean isDescribed) {
    line("  - id: " + scalar(pin.id()));
    line("    name: " + scalar(pin.name()));
    line("    accent: " + English.word(Objects.requireNonNull(pin.accent())));
    line("    " + (isDescribed ? "" : "# ") + "description: " + scalar(pin.description()));
    for (TypeSelector.Kind kind : TypeSelector.Kind.values()) {
      List<TypeSelector> own =
          pin.members().stream().filter(selector -> selector.kind() == kind).toList();
      if (!own.isEmpty()) {
        line("    " + English.plural(English.word(kind)) + ":");
        own.forEach(selector -> line("      - " + scalar(selector.pattern())));
      }
    }
  }

  private void choice(String key, Enum<?> chosen) {
    line(
        key
            + ": "
            + English.word(chosen)
            + " # "
            + Stream.of(chosen.getDeclaringClass().getEnumConstants())
                .map(English::word)
                .collect(Collectors.joining(", ")));
  }

  private void value(String key, String given, String example) {
    line((given.isEmpty() ? "# " : "") + key + ": " + scalar(given.isEmpty() ? example : given));
  }

  private void list(String key, List<String> given, String example) {
    line(
        (given.isEmpty() ? "# " : "")
            + key
            + ": "
            + (given.isEmpty() ? List.of(example) : given)
                .stream()
                    .map(StarterConfigWriter::quoted)
                    .collect(Collectors.joining(", ", "[", "]")));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private static String scalar(String value) {
    return value.matches("[A-Za-z][\\w .&*-]*[\\w*.]")
            && !value.matches("(?i)null|true|false|yes|no|on|off")
        ? value
        : quoted(value);
  }

  private static String quoted(String value) {
    return "\""
        + value
            .replaceAll("[\\\\\"]", "\\\\$0")
            .replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]", " ")
        + "\"";
  }
}
