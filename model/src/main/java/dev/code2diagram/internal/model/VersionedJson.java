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
 * Writes and reads the JSON files that users keep between runs. Each file starts with its {@code
 * formatVersion}, and unknown fields are ignored.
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
    // Empty, zero and false values are often left out of the file, so a missing field is read as
    // such a value.
    for (Class<?> type :
        List.of(
            String.class, List.class, NavigableSet.class, int.class, long.class, boolean.class)) {
      MAPPER
          .configOverride(type)
          .setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL));
    }
  }

  private VersionedJson() {}

  /** Returns a record as indented JSON that starts with the format version. */
  public static byte[] write(Record content) {
    ObjectNode root = MAPPER.createObjectNode().put(VERSION_FIELD, VERSION);
    return indented(root.setAll(MAPPER.<ObjectNode>valueToTree(content)));
  }

  /** Returns a value as indented JSON, with the same line endings on every platform. */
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
   * Reads a record that {@link #write} wrote.
   *
   * @param requiredField a field that every file of this kind has, by which other kinds of file are
   *     rejected
   * @throws IOException with a message for the user if the file is damaged, too new or of another
   *     kind
   */
  public static <T extends Record> T read(byte[] json, Class<T> type, String requiredField)
      throws IOException {
    try {
      JsonNode root = MAPPER.readTree(json);
      requireKnown(root.path(VERSION_FIELD));
      if (!root.has(requiredField)) {
        throw new IOException("it has no \"" + requiredField + "\", so it is another kind of file");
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

  /**
   * Returns the error message for a file whose format version is newer than this release supports.
   */
  public static String newerFormatMessage(String version) {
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
      throw new NewerFormatException(version.asText());
    }
  }

  /**
   * Thrown for a file that a later release wrote. Unlike a damaged file, such a file must not be
   * overwritten.
   */
  public static final class NewerFormatException extends IOException {
    NewerFormatException(String version) {
      super(newerFormatMessage(version));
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
