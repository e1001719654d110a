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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The domains of an earlier run, which the clusterer keeps so that diagrams stay stable.
 *
 * @param domains the earlier domains. Their descriptions and parts are not kept, because every run
 *     generates those again.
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
   * Returns a copy in which the types of a renamed package have their new ids, so that they keep
   * their domains. A type that moved out of a package that still exists, or into one that already
   * existed, is not carried over: it joins the domain of its new neighbours.
   */
  public PreviousDomains withRenamedPackages(List<CodeType> currentTypes) {
    UnaryOperator<String> packageOf = id -> Ids.parentPackage(id.replaceFirst("@.*", ""));
    Set<String> oldPackages =
        domainByTopLevelType.keySet().stream().map(packageOf).collect(Collectors.toSet());
    Set<String> newPackages =
        currentTypes.stream().map(CodeType::packageName).collect(Collectors.toSet());
    Map<String, List<String>> vanishedIdsByName =
        domainByTopLevelType.keySet().stream()
            .filter(id -> !newPackages.contains(packageOf.apply(id)))
            .collect(Collectors.groupingBy(Ids::simpleOwner));
    Map<String, List<CodeType>> newTypesByName =
        currentTypes.stream()
            .filter(type -> type.topLevel() && !oldPackages.contains(type.packageName()))
            .collect(Collectors.groupingBy(CodeType::name));
    Map<String, String> domainByType = new HashMap<>(domainByTopLevelType);
    newTypesByName.forEach(
        (name, types) -> {
          List<String> ids = vanishedIdsByName.getOrDefault(name, List.of());
          if (ids.size() == 1 && types.size() == 1) {
            domainByType.put(
                types.get(0).id(), Objects.requireNonNull(domainByType.remove(ids.get(0))));
          }
        });
    return new PreviousDomains(grouping, domains, domainByType);
  }

  /**
   * Reads the domains from a {@code model.json}, and skips the rest of the file.
   *
   * @throws IOException with a message for the user if the input is not a valid {@code model.json}
   */
  public static PreviousDomains read(InputStream model) throws IOException {
    GroupingOptions grouping = GroupingOptions.AUTO;
    Map<String, Domain> domains = new LinkedHashMap<>();
    Map<String, String> domainByType = new HashMap<>();
    try (JsonParser json = new ObjectMapper().createParser(model)) {
      json.nextToken();
      while ((domains.isEmpty() || domainByType.isEmpty())
          && json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        switch (field) {
          case VersionedJson.VERSION_FIELD -> VersionedJson.requireKnown(json.readValueAsTree());
          case "grouping" -> {
            JsonNode options = json.readValueAsTree();
            grouping =
                new GroupingOptions(
                    constant(GroupBy.class, options.path("by")), options.path("count").asInt());
          }
          case "domains" -> readDomains(json, domains);
          case "types" -> readTypes(json, domainByType);
          default -> json.skipChildren();
        }
      }
    } catch (com.fasterxml.jackson.core.JsonProcessingException | IllegalArgumentException e) {
      throw new IOException("it is not a whole model.json", e);
    }
    // The ids are validated because they become file names.
    if (domainByType.isEmpty()
        || domains.size() > Domain.MAX_COUNT
        || !domains.keySet().containsAll(domainByType.values())
        || !domains.keySet().stream().allMatch(id -> id.matches("[a-z0-9-]{1,70}"))) {
      throw new IOException("it holds no domains that code2diagram could have written");
    }
    return new PreviousDomains(grouping, List.copyOf(domains.values()), domainByType);
  }

  /**
   * Reads the domain of each top-level type. It streams tokens, to skip the members that make up
   * most of a type's JSON.
   */
  private static void readTypes(JsonParser array, Map<String, String> domainByType)
      throws IOException {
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
        domainByType.put(texts.getOrDefault("id", ""), domain);
      }
    }
  }

  private static void readDomains(JsonParser array, Map<String, Domain> domains)
      throws IOException {
    while (array.nextToken() == JsonToken.START_OBJECT) {
      JsonNode domain = array.readValueAsTree();
      String id = domain.path("id").asText();
      DomainColour colour = constant(DomainColour.class, domain.path("accent"));
      domains.put(id, new Domain(id, domain.path("name").asText(), colour, "", List.of()));
    }
  }

  private static <E extends Enum<E>> E constant(Class<E> type, JsonNode word) {
    return Enum.valueOf(type, word.asText().toUpperCase(Locale.ROOT));
  }
}
