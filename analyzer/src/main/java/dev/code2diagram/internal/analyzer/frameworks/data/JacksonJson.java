package dev.code2diagram.internal.analyzer.frameworks.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds a sample of the JSON that Jackson would write for a type with its default settings and the
 * type's own annotations.
 */
public final class JacksonJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int MAX_DEPTH = 4;
  private static final Set<String> WRAPPERS =
      Set.of(
          "ResponseEntity",
          "HttpEntity",
          "HttpResponse",
          "RestResponse",
          "Mono",
          "Maybe",
          "Single",
          "Uni",
          "Optional",
          "CompletableFuture",
          "CompletionStage",
          "Callable",
          "DeferredResult");
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}+)(.*)");

  private final Program program;
  private final ApplicationSettings settings;

  /** One property of a JSON object, with the annotations of its field and its getter. */
  private record Slot(String name, TypeReference type, List<Annotation> annotations)
      implements Annotation.Annotated {}

  public JacksonJson(Program program, ApplicationSettings settings) {
    this.program = program;
    this.settings = settings;
  }

  /** Returns the type of the body inside a wrapper such as a response or a future. */
  public static TypeReference unwrap(TypeReference type) {
    return WRAPPERS.contains(type.simpleName()) && type.id().isEmpty()
        ? unwrap(type.element())
        : type;
  }

  public String of(TypeReference type) {
    return value(type, List.of()).toString();
  }

  private JsonNode value(TypeReference wrapped, List<String> around) {
    TypeReference type = unwrap(wrapped);
    BoundType own = program.type(type.id()).orElse(null);
    if (own != null) {
      return around.contains(own.id()) || around.size() > MAX_DEPTH
          ? NODES.textNode("… " + own.model().name())
          : object(own, type, Stream.concat(around.stream(), Stream.of(own.id())).toList());
    } else if (type.isCollection() && !type.element().isNamed("byte")) {
      return NODES.arrayNode().add(value(type.element(), around));
    } else if (type.simpleName().endsWith("Map")) {
      return NODES.objectNode().set("key", value(type.element(), around));
    }
    return switch (type.simpleName()) {
      case "boolean", "Boolean" -> NODES.booleanNode(true);
      case "int", "long", "short", "byte", "Integer", "Long", "Short", "Byte", "BigInteger" ->
          NODES.numberNode(0);
      case "double", "float", "Double", "Float", "BigDecimal" -> NODES.numberNode(0.0);
      case "String", "char", "Character", "URI", "URL", "Locale", "Currency", "ZoneId" ->
          NODES.textNode("string");
      case "UUID" -> NODES.textNode("uuid");
      case "LocalTime" -> NODES.textNode("HH:mm:ss");
      case "YearMonth" -> NODES.textNode("yyyy-MM");
      case "Duration", "Period" -> NODES.textNode("duration");
      case "IntArray", "LongArray" -> NODES.arrayNode().add(0);
      case "Flow" -> NODES.arrayNode().add(value(type.element(), around));
      case "Page" -> page(type, around);
      case "[]" -> NODES.textNode("base64");
      case "LocalDate" -> NODES.textNode("yyyy-MM-dd");
      case "Instant", "Date", "Timestamp", "LocalDateTime", "OffsetDateTime", "ZonedDateTime" ->
          NODES.textNode("date-time");
      default -> NODES.textNode("… " + type.display());
    };
  }

  /** Returns the main properties of Spring Data's page. */
  private JsonNode page(TypeReference type, List<String> around) {
    ObjectNode page = NODES.objectNode();
    page.putArray("content").add(value(type.element(), around));
    Stream.of("totalElements", "totalPages", "number", "size").forEach(name -> page.put(name, 0));
    return page;
  }

  private JsonNode object(BoundType type, TypeReference use, List<String> around) {
    List<BoundType> lineage = program.lineage(type);
    Optional<TypeReference> single =
        program.methodsOf(type).stream()
            .filter(method -> method.has("JsonValue"))
            .map(BoundMethod::result)
            .findFirst()
            .or(
                () ->
                    type.fields().stream()
                        .filter(field -> field.has("JsonValue"))
                        .map(BoundVariable::type)
                        .findFirst());
    if (single.isPresent()) {
      return value(single.get(), around);
    } else if (type.model().kind() == TypeKind.ENUM) {
      return NODES.textNode(
          type.model().members().stream()
              .filter(member -> member.kind() == Member.Kind.CONSTANT)
              .map(Member::name)
              .findFirst()
              .orElse(""));
    }
    List<String> ignored =
        lineage.stream()
            .flatMap(own -> own.annotation("JsonIgnoreProperties").stream())
            .flatMap(annotation -> annotation.all("value").stream())
            .toList();
    String naming =
        lineage.stream()
            .flatMap(own -> own.annotation("JsonNaming").stream())
            .map(annotation -> annotation.first("value"))
            .findFirst()
            .or(
                () ->
                    settings.value(
                        "spring.jackson.property-naming-strategy", type.model().module()))
            .orElse("");
    ObjectNode object = NODES.objectNode();
    for (Slot slot : slots(type, use)) {
      String renamed =
          slot.annotation("JsonProperty", "JsonGetter")
              .map(annotation -> annotation.first("value"))
              .orElse("");
      String name = renamed.isEmpty() ? translated(slot.name(), naming) : renamed;
      boolean writeOnly =
          slot.annotation("JsonProperty")
              .filter(annotation -> annotation.first("access").equals("WRITE_ONLY"))
              .isPresent();
      if (!slot.has("JsonIgnore", "JsonBackReference") && !ignored.contains(name) && !writeOnly) {
        JsonNode value =
            slot.annotation("JsonFormat")
                .map(format -> format.first("pattern"))
                .filter(pattern -> !pattern.isEmpty())
                .<JsonNode>map(NODES::textNode)
                .orElseGet(() -> value(slot.type(), around));
        if (slot.has("JsonUnwrapped") && value instanceof ObjectNode inner) {
          String prefix = slot.annotation("JsonUnwrapped").orElseThrow().first("prefix");
          inner.forEachEntry((key, part) -> object.set(prefix + key, part));
        } else {
          object.set(name, value);
        }
      }
    }
    return object;
  }

  /**
   * Returns a type's properties in Jackson's order: its fields, superclasses first, then getters
   * without a field.
   */
  private List<Slot> slots(BoundType type, TypeReference use) {
    List<BoundType> lineage = new ArrayList<>(program.lineage(type));
    Collections.reverse(lineage);
    Map<String, Slot> slots = new LinkedHashMap<>();
    Set<String> visible = new HashSet<>();
    for (BoundType owner : lineage) {
      for (BoundVariable field :
          owner.fields().stream()
              .filter(field -> !field.isStatic() && !field.modifiers().contains("transient"))
              .toList()) {
        slots.put(
            field.name(),
            new Slot(field.name(), filledIn(field.type(), owner, type, use), field.annotations()));
        if (owner.model().kind() == TypeKind.RECORD
            || field.modifiers().contains("public")
            || field.has("JsonProperty")) {
          visible.add(field.name());
        }
      }
    }
    for (BoundType owner : lineage) {
      for (BoundMethod method : owner.methods()) {
        Matcher getter = GETTER.matcher(method.name());
        boolean isPublic =
            method.modifiers().contains("public") || owner.model().kind() == TypeKind.INTERFACE;
        boolean named =
            getter.matches()
                && isPublic
                && (method.name().startsWith("get")
                    || method.result().isNamed("boolean", "Boolean"));
        if (method.parameters().isEmpty()
            && !method.modifiers().contains("static")
            && !method.result().isNamed("void")
            && (named || method.has("JsonProperty", "JsonGetter"))) {
          // Kotlin's "val isClean" keeps its name.
          boolean isKotlinFlag =
              slots.containsKey(method.name()) && owner.model().file().endsWith(".kt");
          String name =
              getter.matches() && !isKotlinFlag
                  ? getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2)
                  : method.name();
          slots.merge(
              name,
              new Slot(name, filledIn(method.result(), owner, type, use), method.annotations()),
              (field, read) ->
                  new Slot(
                      name,
                      read.type(),
                      Stream.concat(read.annotations().stream(), field.annotations().stream())
                          .toList()));
          visible.add(name);
        }
      }
    }
    return slots.values().stream().filter(slot -> visible.contains(slot.name())).toList();
  }

  /**
   * Returns a member's type with the type arguments of its owner, as {@code use} of {@code type}
   * gives them.
   */
  private static TypeReference filledIn(
      TypeReference member, BoundType owner, BoundType type, TypeReference use) {
    TypeReference seen =
        type.ancestors().stream()
            .filter(ancestor -> ancestor.id().equals(owner.id()))
            .findFirst()
            .map(ancestor -> replaced(member, owner, ancestor))
            .orElse(member);
    return replaced(seen, type, use);
  }

  private static TypeReference replaced(
      TypeReference member, BoundType generic, TypeReference use) {
    int at = generic.typeParameters().indexOf(member.name());
    return at >= 0 && at < use.arguments().size()
        ? use.arguments().get(at)
        : new TypeReference(
            member.name(),
            member.id(),
            member.arguments().stream().map(argument -> replaced(argument, generic, use)).toList());
  }

  /** Applies one of Jackson's naming strategies, which is given by its class or its constant. */
  private static String translated(String name, String strategy) {
    String key = Words.key(strategy);
    if (key.contains("uppersnake")) {
      return new PropertyNamingStrategies.UpperSnakeCaseStrategy().translate(name);
    } else if (key.contains("snake")) {
      return new PropertyNamingStrategies.SnakeCaseStrategy().translate(name);
    } else if (key.contains("kebab")) {
      return new PropertyNamingStrategies.KebabCaseStrategy().translate(name);
    }
    return key.contains("uppercamel")
        ? new PropertyNamingStrategies.UpperCamelCaseStrategy().translate(name)
        : name;
  }
}
