package dev.code2diagram.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.support.English;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NavigableSet;

/**
 * JSON files that users keep. Each starts with its {@code formatVersion}; fields that we do not
 * know are ignored.
 */
public final class VersionedJson {
  public static final int VERSION = 1;
  static final String VERSION_FIELD = "formatVersion";

  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new SimpleModule().addSerializer(Enum.class, new LowerCaseEnums()))
          .enumNamingStrategy(com.fasterxml.jackson.databind.EnumNamingStrategies.KEBAB_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  static {
    // What is empty, zero or false is often not written.
    for (Class<?> type :
        List.of(
            String.class, List.class, NavigableSet.class, int.class, long.class, boolean.class)) {
      MAPPER
          .configOverride(type)
          .setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL));
    }
  }

  private VersionedJson() {}

  /** A record, indented for people and for diffs. */
  public static byte[] write(Record content) {
    ObjectNode root = MAPPER.createObjectNode().put(VERSION_FIELD, VERSION);
    return indented(root.setAll(MAPPER.<ObjectNode>valueToTree(content)));
  }

  /** The same on every platform. */
  public static byte[] indented(Object value) {
    var indenter = new DefaultIndenter("  ", "\n");
    var printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
    try {
      return (MAPPER.writer(printer).writeValueAsString(value) + "\n").getBytes(UTF_8);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @param mark a field by which a file of this kind is known
   * @throws IOException with the cause in words
   */
  public static <T extends Record> T read(byte[] json, Class<T> type, String mark)
      throws IOException {
    try {
      JsonNode root = MAPPER.readTree(json);
      requireKnown(root.path(VERSION_FIELD));
      if (!root.has(mark)) {
        throw new IOException("it has no \"" + mark + "\", so it is another kind of file");
      }
      return MAPPER.treeToValue(root, type);
    } catch (JsonProcessingException e) {
      throw new IOException(
          "it is damaged"
              + (e.getLocation() == null || e.getLocation().getLineNr() < 1
                  ? ""
                  : " at line " + e.getLocation().getLineNr()),
          e);
    }
  }

  /** What to say of a version above ours. */
  public static String tooNew(String version) {
    return "it has format version "
        + version
        + ", and this code2diagram knows only "
        + VERSION
        + "; upgrade code2diagram";
  }

  static void requireKnown(JsonNode version) throws IOException {
    if (!version.isInt() || version.asInt() < 1) {
      throw new IOException(
          "it has no \"" + VERSION_FIELD + "\", so code2diagram did not write it");
    } else if (version.asInt() > VERSION) {
      throw new TooNew(version.asText());
    }
  }

  /** A later release wrote the file. Unlike a damaged one, it must not be replaced. */
  public static final class TooNew extends IOException {
    TooNew(String version) {
      super(tooNew(version));
    }
  }

  @SuppressWarnings("rawtypes") // Jackson looks serializers up by the raw class.
  private static final class LowerCaseEnums extends JsonSerializer<Enum> {
    @Override
    public void serialize(Enum value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(English.word(value));
    }
  }
}
