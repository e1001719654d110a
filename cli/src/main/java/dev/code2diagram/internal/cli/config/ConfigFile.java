package dev.code2diagram.internal.cli.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.analyzer.files.StandaloneTextFile;
import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.BundledResources;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Words;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Finds and reads {@code code2diagram.yaml}. The first error in the file stops the run, with a
 * message that gives its line.
 */
public final class ConfigFile {
  public static final String NAME = "code2diagram.yaml";
  public static final String SCHEMA_NAME = "code2diagram.schema.json";

  private ConfigFile() {}

  public static byte[] schema() {
    return BundledResources.bytes(ConfigFile.class, SCHEMA_NAME);
  }

  public static Optional<Path> in(Path repository) {
    return Stream.of(NAME, "code2diagram.yml")
        .filter(name -> StandaloneTextFile.isIn(repository, name))
        .map(repository::resolve)
        .findFirst();
  }

  /**
   * Returns the configuration from the named file, or else from the repository's own file, or else
   * the defaults.
   */
  public static Configuration load(Path repository, @Nullable Path named) {
    return Optional.ofNullable(named)
        .or(() -> in(repository))
        .map(file -> read(parseAndValidate(StandaloneTextFile.text(file), file.toString()), file))
        .orElseGet(() -> read(ConfigValue.ABSENT, Path.of(NAME)));
  }

  private static ConfigValue parseAndValidate(String text, String file) {
    try {
      Node root = new org.yaml.snakeyaml.Yaml(new LoaderOptions()).compose(new StringReader(text));
      refuseNewer(root, file);
      return root == null || root.getTag().equals(Tag.NULL)
          ? ConfigValue.ABSENT
          : ConfigValue.of(
              "the file",
              root,
              withReferencesResolved(new ObjectMapper().readTree(schema())),
              file);
    } catch (MarkedYAMLException e) {

      throw ConfigValue.error(
          file,
          e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1,
          "not valid YAML: " + advice(e));
    } catch (YAMLException e) {
      throw new InputException(file + ": not valid YAML: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String advice(MarkedYAMLException error) {
    String problem = String.valueOf(error.getProblem());
    if (problem.contains("TAB")) {
      return "indent with spaces, not tabs";
    }
    return (problem + error.getContext()).contains("alias")
        ? "put a value that starts with * in quotes"
        : problem;
  }

  /**
   * Rejects a file with a newer format version. This comes before validation, which would misreport
   * that version's new keys as unknown.
   */
  private static void refuseNewer(@Nullable Node root, String file) {
    for (NodeTuple field :
        root instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
      if (field.getKeyNode() instanceof ScalarNode key
          && key.getValue().equals("version")
          && field.getValueNode() instanceof ScalarNode value
          && value.getValue().matches("\\d{1,9}")
          && Integer.parseInt(value.getValue()) > VersionedJson.VERSION) {
        throw ConfigValue.error(
            file,
            key.getStartMark().getLine() + 1,
            VersionedJson.newerFormatMessage(value.getValue()));
      }
    }
  }

  /** Returns the schema with each {@code $ref} replaced by the definition that it refers to. */
  private static JsonNode withReferencesResolved(JsonNode schema) {
    for (JsonNode holder : schema.findParents("$ref")) {
      ((ObjectNode) holder)
          .setAll((ObjectNode) schema.at(holder.path("$ref").asText().substring(1)));
    }
    return schema;
  }

  /**
   * Converts the validated YAML to a configuration. What may end up in a warning carries only the
   * file's name, because warnings go into the model, which must not contain local paths.
   */
  private static Configuration read(ConfigValue root, Path file) {
    String shortName = String.valueOf(file.getFileName());
    DiagramStyle defaults = DiagramStyle.of(Theme.SLATE);
    ConfigValue background = root.get("background");
    var style =
        new DiagramStyle(
            pick(root.get("theme"), defaults.theme()),
            pick(root.get("style"), defaults.stroke()),
            pick(root.get("direction"), defaults.direction()),
            root.get("scale").text().isEmpty()
                ? defaults.scale()
                : Double.parseDouble(root.get("scale").text()),
            background.text().isEmpty()
                ? ""
                : EnumOptions.background(
                    background.text(), file + ":" + background.line() + ": 'background'"));
    List<OutputFormat> formats =
        root.get("formats").items().stream().map(format -> pick(format, OutputFormat.SVG)).toList();
    var corrections = new CorrectionsReader(file);
    return new Configuration(
        root.get("name").text(),
        root.get("description").text(),
        root.get("include").texts(),
        root.get("exclude").texts(),
        root.get("includeTests").text().equals("true"),
        root.get("entryPoints").items().stream()
            .map(method -> new Evidence(method.text(), shortName, method.line()))
            .toList(),
        new GroupingOptions(
            pick(root.get("groupBy"), GroupBy.AUTO),
            Integer.parseInt("0" + root.get("domainCount").text())),
        pins(root.get("domains").items(), file),
        corrections.services(root.get("services").items()),
        corrections.links(root.get("links").items()),
        new OutputOptions(
            style,
            formats.isEmpty() ? OutputOptions.DEFAULT_FORMATS : formats,
            root.get("sourceLink").text()),
        RulesReader.of(root.get("rules").items(), file.toString()));
  }

  private static List<PinnedDomain> pins(List<ConfigValue> domains, Path file) {
    Set<String> ids = new HashSet<>();
    Set<String> names = new HashSet<>();
    List<PinnedDomain> pins = new ArrayList<>();
    for (ConfigValue domain : domains) {
      String name = domain.get("name").text();
      String given = domain.get("id").text();
      if (given.isEmpty() && name.isEmpty()) {
        throw ConfigValue.error(
            file.toString(), domain.line(), "a domain needs an 'id' or a 'name'");
      } else if ((!name.isEmpty() && !names.add(name)) || (!given.isEmpty() && !ids.add(given))) {
        throw ConfigValue.error(
            file.toString(), domain.line(), "another domain has the same id or name");
      }
      List<TypeSelector> members = RulesReader.selectors(domain);
      pins.add(
          new PinnedDomain(
              given.isEmpty() ? Words.unique(Domain.idFor(name), ids) : given,
              name,
              domain.get("accent").text().isEmpty()
                  ? null
                  : pick(domain.get("accent"), DomainColour.BLUE),
              domain.get("description").text(),
              members,
              String.valueOf(file.getFileName()),
              domain.line()));
    }
    return pins;
  }

  private static <E extends Enum<E>> E pick(ConfigValue entry, E otherwise) {
    return entry.text().isEmpty()
        ? otherwise
        : EnumOptions.pick(otherwise.getDeclaringClass(), entry.text(), NAME);
  }
}
