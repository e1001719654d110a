package dev.code2diagram.internal.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one table of the frameworks, libraries and products that are known, from {@code
 * technologies.toml}.
 */
public final class Technologies {
  /** The id of all relational databases, which a program's code does not tell apart. */
  public static final String SQL = "sql";

  /** The id of the broker behind an API that works with any broker. */
  public static final String ANY_BROKER = "messaging";

  private static final Pattern NOTHING = Pattern.compile("(?!)");
  private static final Map<String, Optional<Technology.Product>> BY_CLIENT =
      new ConcurrentHashMap<>();

  public static final List<Technology> ALL = load();

  public static final List<Technology.Product> PRODUCTS =
      ALL.stream().flatMap(technology -> Stream.ofNullable(technology.product())).toList();

  private Technologies() {}

  /**
   * Returns the first technology that an import belongs to, so a framework's part wins over the
   * whole.
   */
  public static Optional<Technology> ofImport(String imported, String platform) {
    return ALL.stream()
        .filter(technology -> technology.isImportedAs(imported, platform))
        .findFirst();
  }

  /** Returns the product whose client an import names. */
  public static Optional<Technology.Product> ofClient(String imported) {
    return BY_CLIENT.computeIfAbsent(
        imported,
        name ->
            PRODUCTS.stream()
                .filter(product -> product.clients().matcher(name).matches())
                .findFirst());
  }

  /** Returns the product whose API is served at a host on the internet. */
  public static Optional<Technology.Product> atHost(String host) {
    return PRODUCTS.stream().filter(product -> product.hosts().matcher(host).matches()).findFirst();
  }

  /** Returns the product with an id. Of several that share it, the generic one is returned. */
  public static Optional<Technology.Product> withId(String id) {
    return PRODUCTS.stream()
        .filter(product -> product.id().equals(id))
        .min(Comparator.comparing(product -> !product.isGeneric()));
  }

  /** Tells whether any line of a source text looks like the import of a web framework. */
  public static boolean importsWebFramework(String source) {
    return Pattern.compile(
            "(?m)(?:\\b(?:import|from|use) ++[\"']?|require\\([\"']|^\\t\")([@\\w./-]++)")
        .matcher(source)
        .results()
        .flatMap(
            found ->
                ALL.stream()
                    .filter(known -> known.isImportedAs(found.group(1), known.platform()))
                    .limit(1))
        .anyMatch(technology -> technology.purpose().equals("Web"));
  }

  /** Returns the id of the store that a class's qualified name mentions, or else {@link #SQL}. */
  public static String storeNamedIn(String className) {
    String lowerCase = className.toLowerCase(Locale.ROOT);
    return Stream.of("elasticsearch", "redis", "cassandra", "neo4j")
        .filter(lowerCase::contains)
        .findFirst()
        .orElse(lowerCase.contains("mongo") ? "mongodb" : SQL);
  }

  private static List<Technology> load() {
    try {
      JsonNode table =
          new TomlMapper().readTree(BundledResources.text(Technologies.class, "technologies.toml"));
      List<Technology> rows = new ArrayList<>();
      table.forEachEntry((name, row) -> rows.add(technology(name, row)));
      return List.copyOf(rows);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Technology technology(String name, JsonNode row) {
    Technology.Product product = null;
    if (row.has("kind")) {
      product =
          new Technology.Product(
              name,
              row.path("id").asText(Words.slug(name)),
              row.path("kind").asText(),
              pattern(row, "clients", "(?i)(%s)([/.].*)?"),
              pattern(row, "drivers", "%s"),
              pattern(row, "automatic", "%s"),
              pattern(row, "servers", "%s"),
              pattern(row, "settings", "(?i)%s"),
              pattern(row, "images", "%s"),
              pattern(row, "hosts", "%s"),
              pattern(row, "strings", "%s"),
              row.path("protocol").asText(name),
              row.path("embedded").asBoolean(),
              row.path("generic").asBoolean());
    }
    List<String> imports =
        row.has("imports") ? List.of(row.path("imports").asText().split(" ", -1)) : List.of();
    return new Technology(
        name,
        row.path("purpose").asText(),
        imports,
        row.path("platform").asText(),
        row.path("unread").asText(),
        row.path("declares").asText(),
        row.path("routeFiles").asText(),
        product);
  }

  /** Joins a row's alternatives into one pattern, which matches nothing if the row has none. */
  private static Pattern pattern(JsonNode row, String key, String frame) {
    String alternatives =
        row.path(key).valueStream().map(JsonNode::asText).collect(Collectors.joining("|"));
    return alternatives.isEmpty() ? NOTHING : Pattern.compile(frame.replace("%s", alternatives));
  }
}
