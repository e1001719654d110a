package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.support.BundledResources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Writes and reads {@code model.json}. The file's fields are a public contract, which {@link
 * #schema()} describes.
 */
public final class ModelJson {
  private ModelJson() {}

  public static byte[] write(Codebase codebase) {
    try {
      // Unlike ByteArrayOutputStream, this builder does not copy its content each time it grows.
      var bytes = new ByteArrayBuilder();
      VersionedJson.MAPPER
          .writer(new OneElementPerLine())
          .writeValue(bytes, new Document(VersionedJson.VERSION, codebase));
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a {@code model.json} without its calls, which make up half of a large model and which no
   * caller needs.
   *
   * @throws IOException with a message for the user if the input is not a valid {@code model.json}
   */
  public static Codebase read(InputStream model) throws IOException {
    try (JsonParser json = VersionedJson.MAPPER.createParser(model)) {
      ObjectNode root = VersionedJson.MAPPER.createObjectNode();
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        if (field.equals("calls")) {
          json.skipChildren();
        } else {
          root.set(field, json.readValueAsTree());
        }
      }
      VersionedJson.requireKnown(root.path(VersionedJson.VERSION_FIELD));
      if (!root.has("types") || !root.has("dependencies")) {
        throw new IOException("it is not a model.json");
      }
      return VersionedJson.MAPPER.treeToValue(root, Codebase.class);
    } catch (com.fasterxml.jackson.core.JsonProcessingException e) {
      throw new IOException("it is not a whole model.json", e);
    }
  }

  /** Returns the JSON Schema of {@code model.json}. */
  public static byte[] schema() {
    return BundledResources.bytes(ModelJson.class, "model.schema.json");
  }

  @JsonPropertyOrder({"formatVersion", "codebase"})
  record Document(int formatVersion, @JsonUnwrapped Codebase codebase) {}

  /**
   * Prints each type or dependency on a line of its own, which keeps the file small and easy to
   * diff and grep.
   */
  private static final class OneElementPerLine extends MinimalPrettyPrinter {
    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      breakAt(1, "\n", json);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      breakAt(1, "\n", json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      breakAt(1, "\n", json);
      json.writeRaw('}');
      breakAt(1, "\n", json);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakAt(2, "\n  ", json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      breakAt(2, "\n  ", json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      breakAt(2, values > 0 ? "\n" : "", json);
      json.writeRaw(']');
    }

    private static void breakAt(int depth, String text, JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() == depth) {
        json.writeRaw(text);
      }
    }
  }
}
