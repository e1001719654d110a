package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value in a JSON file that can say where it is. One that is absent or null is empty. */
public final class JsonValue {

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  final JsonNode json;
  private final String file;
  private final String path;
  private final int line;
  private final IdentityHashMap<JsonNode, Integer> lines;

  private JsonValue(
      JsonNode json,
      String file,
      String path,
      int outerLine,
      IdentityHashMap<JsonNode, Integer> lines) {
    this.json = json;
    this.file = file;
    this.path = path;
    this.lines = lines;
    this.line = lines.getOrDefault(json, outerLine);
  }

  public static JsonValue parse(String text, String file) {
    try (JsonParser tokens = MAPPER.createParser(text)) {
      JsonNode root = MAPPER.readTree(text);
      IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();
      number(root, tokens, lines);
      return new JsonValue(root, file, "", 1, lines);
    } catch (JsonProcessingException e) {
      throw DiagramDraft.fault(
          file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr()),
          "not valid JSON: "
              + String.valueOf(e.getOriginalMessage())
                  .replaceFirst(
                      "(?s)\\s*(\\((start marker|for \\w+ starting|bound as)|: enable|, from `).*",
                      ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tree keeps the order of the text, so its objects and lists are met as their tokens are. */
  private static void number(
      JsonNode node, JsonParser tokens, IdentityHashMap<JsonNode, Integer> lines)
      throws IOException {
    if (node.isContainerNode()) {
      JsonToken token;
      do {
        token = tokens.nextToken();
      } while (!token.isStructStart());
      lines.put(node, tokens.currentTokenLocation().getLineNr());
      for (JsonNode inner : node) {
        number(inner, tokens, lines);
      }
    }
  }

  /** Such as {@code shop.json:7: edges[2].to}. */
  String where() {
    return file + ":" + line + (path.isEmpty() ? "" : ": " + path);
  }

  String file() {
    return file;
  }

  InputException fault(String cause) {
    return DiagramDraft.fault(where(), cause);
  }

  boolean isPresent() {
    return !json.isMissingNode() && !json.isNull();
  }

  /** The first of these fields that it has. */
  JsonValue get(String name, String... synonyms) {
    if (isPresent() && !json.isObject()) {
      throw fault("must be an object, as in {\"" + name + "\": ...}");
    }
    String key =
        Stream.concat(Stream.of(name), Stream.of(synonyms))
            .filter(json::hasNonNull)
            .findFirst()
            .orElse(name);
    return new JsonValue(
        json.path(key), file, path.isEmpty() ? key : path + "." + key, line, lines);
  }

  List<JsonValue> items() {
    if (isPresent() && !json.isArray()) {
      throw fault("must be a list, in [ ]");
    }
    return IntStream.range(0, json.size())
        .mapToObj(at -> new JsonValue(json.path(at), file, path + "[" + at + "]", line, lines))
        .toList();
  }

  String text() {
    if (json.isContainerNode()) {
      throw fault("must be a text");
    }
    return json.asText("");
  }

  String requiredText() {
    if (text().isBlank()) {
      throw fault("is missing or empty");
    }
    return text();
  }

  /** What the function makes of its text and place, if it has a text. */
  <T> Optional<T> as(BiFunction<String, String, T> meaning) {
    return text().isBlank() ? Optional.empty() : Optional.of(meaning.apply(text(), where()));
  }

  /** A coordinate or a size; 0 when absent. */
  double number() {
    if (isPresent() && !(json.isNumber() && Math.abs(json.asDouble()) <= DiagramDraft.FARTHEST)) {
      throw fault("must be a number between minus and plus one million");
    }
    return json.asDouble();
  }

  /** From its x, y, width and height. */
  Rect bounds() {
    var corner = new Point(get("x").number(), get("y").number());
    return Rect.spanning(
        corner, corner.plus(new Point(get("width").number(), get("height").number())));
  }
}
