package dev.code2diagram.internal.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The domains of an earlier run.
 *
 * @param domains without their descriptions and parts, which are always made anew
 */
public record PreviousDomains(
    GroupingOptions grouping, List<Domain> domains, Map<String, String> domainByTopLevelType) {
  public static final PreviousDomains NONE =
      new PreviousDomains(GroupingOptions.AUTO, List.of(), Map.of());

  public static PreviousDomains of(Codebase codebase) {
    return new PreviousDomains(
        codebase.grouping(),
        codebase.domains(),
        codebase.types().stream()
            .filter(type -> type.topLevel() && type.domain() != null)
            .collect(Collectors.toMap(CodeType::id, CodeType::domain)));
  }

  /**
   * With the types of a renamed package under their new names, so that they keep their domains. A
   * type that left a package that is still there, or joined one that was, follows its new
   * neighbours.
   */
  public PreviousDomains following(List<CodeType> now) {
    UnaryOperator<String> packageOf = id -> Ids.parent(id.replaceFirst("@.*", ""));
    Set<String> oldPackages =
        domainByTopLevelType.keySet().stream().map(packageOf).collect(Collectors.toSet());
    Set<String> newPackages = now.stream().map(CodeType::packageName).collect(Collectors.toSet());
    Map<String, List<String>> left =
        domainByTopLevelType.keySet().stream()
            .filter(id -> !newPackages.contains(packageOf.apply(id)))
            .collect(Collectors.groupingBy(Ids::simpleOwner));
    Map<String, List<CodeType>> arrived =
        now.stream()
            .filter(type -> type.topLevel() && !oldPackages.contains(type.packageName()))
            .collect(Collectors.groupingBy(CodeType::name));
    Map<String, String> placed = new HashMap<>(domainByTopLevelType);
    arrived.forEach(
        (name, types) -> {
          List<String> ids = left.getOrDefault(name, List.of());
          if (ids.size() == 1 && types.size() == 1) {
            placed.put(types.get(0).id(), Objects.requireNonNull(placed.remove(ids.get(0))));
          }
        });
    return new PreviousDomains(grouping, domains, placed);
  }

  /**
   * Reads a {@code model.json}, and only as much of it as it needs.
   *
   * @throws IOException with the cause in words when it is no such file
   */
  public static PreviousDomains read(InputStream model) throws IOException {
    GroupingOptions grouping = GroupingOptions.AUTO;
    Map<String, Domain> domains = new LinkedHashMap<>();
    Map<String, String> placed = new HashMap<>();
    try (JsonParser json = new ObjectMapper().createParser(model)) {
      json.nextToken();
      while ((domains.isEmpty() || placed.isEmpty()) && json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        switch (field) {
          case VersionedJson.VERSION_FIELD -> VersionedJson.requireKnown(json.readValueAsTree());
          case "grouping" -> {
            JsonNode asked = json.readValueAsTree();
            grouping =
                new GroupingOptions(
                    constant(GroupBy.class, asked.path("by")), asked.path("count").asInt());
          }
          case "domains" ->
              each(
                  json,
                  domain ->
                      domains.put(
                          domain.path("id").asText(),
                          new Domain(
                              domain.path("id").asText(),
                              domain.path("name").asText(),
                              constant(DomainColour.class, domain.path("accent")),
                              "",
                              List.of())));
          case "types" -> readTypes(json, placed);
          default -> json.skipChildren();
        }
      }
    } catch (com.fasterxml.jackson.core.JsonProcessingException | IllegalArgumentException e) {
      throw new IOException("it is not a whole model.json", e);
    }
    // Ids become file names.
    if (placed.isEmpty()
        || domains.size() > Domain.MOST
        || !domains.keySet().containsAll(placed.values())
        || !domains.keySet().stream().allMatch(id -> id.matches("[a-z0-9-]{1,70}"))) {
      throw new IOException("it holds no domains that code2diagram could have written");
    }
    return new PreviousDomains(grouping, List.copyOf(domains.values()), placed);
  }

  /** Token by token, since the members are most of a type. */
  private static void readTypes(JsonParser array, Map<String, String> placed) throws IOException {
    while (array.nextToken() == JsonToken.START_OBJECT) {
      Map<String, String> texts = new HashMap<>();
      while (array.nextToken() == JsonToken.FIELD_NAME) {
        String field = array.currentName();
        if (array.nextToken() == JsonToken.VALUE_STRING) {
          texts.put(field, array.getText());
        }
        array.skipChildren();
      }
      String domain = texts.get("domain");
      if (domain != null && texts.getOrDefault("outer", "").isEmpty()) {
        placed.put(texts.getOrDefault("id", ""), domain);
      }
    }
  }

  private static void each(JsonParser array, Consumer<JsonNode> action) throws IOException {
    while (array.nextToken() == JsonToken.START_OBJECT) {
      action.accept(array.readValueAsTree());
    }
  }

  private static <E extends Enum<E>> E constant(Class<E> type, JsonNode word) {
    return Enum.valueOf(type, word.asText().toUpperCase(Locale.ROOT));
  }
}
