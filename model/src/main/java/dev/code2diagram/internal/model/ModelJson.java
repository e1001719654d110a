package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes {@code model.json}, whose fields are a contract described by {@link #schema()}. */
public final class ModelJson {
  private static final int FORMAT_VERSION = 1;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new SimpleModule().addSerializer(Enum.class, new LowerCaseEnums()))
          .build();

  private ModelJson() {}

  public static byte[] write(Codebase codebase) {
    try {
      var bytes = new ByteArrayOutputStream();
      MAPPER
          .writer(new OneElementPerLine())
          .writeValue(bytes, new Document(FORMAT_VERSION, codebase));
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The JSON Schema of what {@link #write} writes. */
  public static byte[] schema() {
    return Bundled.bytes(ModelJson.class, "model.schema.json");
  }

  @JsonPropertyOrder({"formatVersion", "codebase"})
  record Document(int formatVersion, @JsonUnwrapped Codebase codebase) {}

  @SuppressWarnings("rawtypes") // Jackson looks serializers up by the raw class.
  private static final class LowerCaseEnums extends JsonSerializer<Enum> {
    @Override
    public void serialize(Enum value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(Prose.word(value));
    }
  }

  /** One type or dependency a line keeps the file small and its diffs and greps readable. */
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
