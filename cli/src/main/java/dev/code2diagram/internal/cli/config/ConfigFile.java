package dev.code2diagram.internal.cli.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.analyzer.files.LooseFile;
import dev.code2diagram.internal.clusterer.Pin;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Theme;
import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.Bundled;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.Grouping;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Selector;
import dev.code2diagram.internal.model.Stored;
import dev.code2diagram.internal.model.Words;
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

/** Finds and reads the configuration. The first fault stops the run, with its line. */
public final class ConfigFile {
  public static final String NAME = "code2diagram.yaml";
  public static final String SCHEMA_NAME = "code2diagram.schema.json";

  private ConfigFile() {}

  public static byte[] schema() {
    return Bundled.bytes(ConfigFile.class, SCHEMA_NAME);
  }

  public static Optional<Path> in(Path repository) {
    return Stream.of(NAME, "code2diagram.yml")
        .filter(name -> LooseFile.isIn(repository, name))
        .map(repository::resolve)
        .findFirst();
  }

  /** The named file, else the repository's own, else the defaults. */
  public static Configuration load(Path repository, @Nullable Path named) {
    return Optional.ofNullable(named)
        .or(() -> in(repository))
        .map(file -> read(checked(LooseFile.text(file), file.toString()), file))
        .orElseGet(() -> read(Entry.ABSENT, Path.of(NAME)));
  }

  private static Entry checked(String text, String file) {
    try {
      Node root = new org.yaml.snakeyaml.Yaml(new LoaderOptions()).compose(new StringReader(text));
      refuseNewer(root, file);
      return root == null || root.getTag().equals(Tag.NULL)
          ? Entry.ABSENT
          : Entry.of("the file", root, expanded(new ObjectMapper().readTree(schema())), file);
    } catch (MarkedYAMLException e) {
      String problem = String.valueOf(e.getProblem());
      String advice =
          problem.contains("TAB")
              ? "indent with spaces, not tabs"
              : (problem + e.getContext()).contains("alias")
                  ? "put a value that starts with * in quotes"
                  : problem;
      throw Entry.fault(
          file,
          e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1,
          "not valid YAML: " + advice);
    } catch (YAMLException e) {
      throw new InputException(file + ": not valid YAML: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Before all else, since a later version will have keys that we would call unknown. */
  private static void refuseNewer(@Nullable Node root, String file) {
    for (NodeTuple field :
        root instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
      if (field.getKeyNode() instanceof ScalarNode key
          && key.getValue().equals("version")
          && field.getValueNode() instanceof ScalarNode value
          && value.getValue().matches("\\d{1,9}")
          && Integer.parseInt(value.getValue()) > Stored.VERSION) {
        throw Entry.fault(file, key.getStartMark().getLine() + 1, Stored.tooNew(value.getValue()));
      }
    }
  }

  /** With each {@code $ref} replaced by what it refers to. */
  private static JsonNode expanded(JsonNode schema) {
    for (JsonNode holder : schema.findParents("$ref")) {
      ((ObjectNode) holder)
          .setAll((ObjectNode) schema.at(holder.path("$ref").asText().substring(1)));
    }
    return schema;
  }

  /** Warnings go into the model, where they must not hold a path of this machine; faults may. */
  private static Configuration read(Entry root, Path file) {
    String shortName = String.valueOf(file.getFileName());
    Look usual = Look.of(Theme.SLATE);
    Entry background = root.get("background");
    var look =
        new Look(
            pick(root.get("theme"), usual.theme()),
            pick(root.get("style"), usual.stroke()),
            pick(root.get("direction"), usual.direction()),
            root.get("scale").text().isEmpty()
                ? usual.scale()
                : Double.parseDouble(root.get("scale").text()),
            background.text().isEmpty()
                ? ""
                : Choices.background(
                    background.text(), file + ":" + background.line() + ": 'background'"));
    List<Format> formats =
        root.get("formats").items().stream().map(format -> pick(format, Format.SVG)).toList();
    return new Configuration(
        root.get("name").text(),
        root.get("description").text(),
        root.get("include").texts(),
        root.get("exclude").texts(),
        root.get("includeTests").text().equals("true"),
        root.get("entryPoints").items().stream()
            .map(method -> new Evidence(method.text(), shortName, method.line()))
            .toList(),
        new Grouping(
            pick(root.get("groupBy"), GroupBy.AUTO),
            Integer.parseInt("0" + root.get("domainCount").text())),
        pins(root.get("domains").items(), file),
        new Edition(
            look,
            formats.isEmpty() ? Edition.USUAL_FORMATS : formats,
            root.get("sourceLink").text()),
        Rules.of(root.get("rules").items(), file.toString()));
  }

  private static List<Pin> pins(List<Entry> domains, Path file) {
    Set<String> ids = new HashSet<>();
    Set<String> names = new HashSet<>();
    List<Pin> pins = new ArrayList<>();
    for (Entry domain : domains) {
      String name = domain.get("name").text();
      String given = domain.get("id").text();
      if (given.isEmpty() && name.isEmpty()) {
        throw Entry.fault(file.toString(), domain.line(), "a domain needs an 'id' or a 'name'");
      } else if ((!name.isEmpty() && !names.add(name)) || (!given.isEmpty() && !ids.add(given))) {
        throw Entry.fault(file.toString(), domain.line(), "another domain has the same id or name");
      }
      List<Selector> members = Rules.selectors(domain);
      pins.add(
          new Pin(
              given.isEmpty() ? Words.unique(Domain.idFor(name), ids) : given,
              name,
              domain.get("accent").text().isEmpty()
                  ? null
                  : pick(domain.get("accent"), Accent.BLUE),
              domain.get("description").text(),
              members,
              String.valueOf(file.getFileName()),
              domain.line()));
    }
    return pins;
  }

  private static <E extends Enum<E>> E pick(Entry entry, E otherwise) {
    return entry.text().isEmpty()
        ? otherwise
        : Choices.pick(otherwise.getDeclaringClass(), entry.text(), NAME);
  }
}
