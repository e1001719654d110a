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

/**
 * A JSON value that knows its file, line and path, for error messages. An absent or null value
 * reads as empty.
 */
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
      recordLines(root, tokens, lines);
      return new JsonValue(root, file, "", 1, lines);
    } catch (JsonProcessingException e) {
      throw DiagramDraft.inputError(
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

  /**
   * Records the line on which each object and array starts. The tree keeps the order of the text,
   * so a depth-first walk meets them in the same order as the parser's tokens.
   */
  private static void recordLines(
      JsonNode node, JsonParser tokens, IdentityHashMap<JsonNode, Integer> lines)
      throws IOException {
    if (node.isContainerNode()) {
      JsonToken token;
      do {
        token = tokens.nextToken();
      } while (!token.isStructStart());
      lines.put(node, tokens.currentTokenLocation().getLineNr());
      for (JsonNode inner : node) {
        recordLines(inner, tokens, lines);
      }
    }
  }

  /** Returns this value's location, such as {@code shop.json:7: edges[2].to}. */
  String where() {
    return file + ":" + line + (path.isEmpty() ? "" : ": " + path);
  }

  String file() {
    return file;
  }

  InputException inputError(String cause) {
    return DiagramDraft.inputError(where(), cause);
  }

  boolean isPresent() {
    return !json.isMissingNode() && !json.isNull();
  }

  /** Returns the first of the named fields that this object has, or an absent value. */
  JsonValue get(String name, String... synonyms) {
    if (isPresent() && !json.isObject()) {
      throw inputError("must be an object, as in {\"" + name + "\": ...}");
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
      throw inputError("must be a list, in [ ]");
    }
    return IntStream.range(0, json.size())
        .mapToObj(at -> new JsonValue(json.path(at), file, path + "[" + at + "]", line, lines))
        .toList();
  }

  String text() {
    if (json.isContainerNode()) {
      throw inputError("must be a text");
    }
    return json.asText("");
  }

  String requiredText() {
    if (text().isBlank()) {
      throw inputError("is missing or empty");
    }
    return text();
  }

  /**
   * Passes this value's text and location to a parser, and returns its result, or empty if the text
   * is blank.
   */
  <T> Optional<T> as(BiFunction<String, String, T> parser) {
    return text().isBlank() ? Optional.empty() : Optional.of(parser.apply(text(), where()));
  }

  /** Returns this value as a coordinate or size, or 0 if it is absent. */
  double number() {
    if (isPresent()
        && !(json.isNumber() && Math.abs(json.asDouble()) <= DiagramDraft.MAX_COORDINATE)) {
      throw inputError("must be a number between minus and plus one million");
    }
    return json.asDouble();
  }

  /** Returns the rectangle given by this object's x, y, width and height fields. */
  Rect bounds() {
    var corner = new Point(get("x").number(), get("y").number());
    return Rect.spanning(
        corner, corner.plus(new Point(get("width").number(), get("height").number())));
  }
}
