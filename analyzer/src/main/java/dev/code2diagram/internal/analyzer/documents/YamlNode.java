package dev.code2diagram.internal.analyzer.documents;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A YAML value whose aliases and merge keys have been resolved. It knows its file and line, so that
 * values from several files can be merged and still lead back to their source. Asking for something
 * that is not there gives {@link #MISSING}, which has no text, entries or items.
 *
 * @param tag a custom tag such as {@code !reset}, or an empty string
 * @param line the line of the value's key, if it has one
 */
public record YamlNode(
    Kind kind,
    String text,
    Map<String, YamlNode> entries,
    List<YamlNode> items,
    String tag,
    String file,
    int line) {

  public static final YamlNode MISSING = at("", 0);

  /** The forms that a value can take. */
  public enum Kind {
    NULL,
    SCALAR,
    MAPPING,
    LIST
  }

  /** Returns a null value that stands at this place. */
  public static YamlNode at(String file, int line) {
    return new YamlNode(Kind.NULL, "", Map.of(), List.of(), "", file, line);
  }

  /** Returns the values of a mapping, or the items of a list. */
  public Collection<YamlNode> children() {
    return isMapping() ? entries.values() : items;
  }

  /** Returns the value that these keys lead to, one inside the other. */
  public YamlNode get(String... keys) {
    YamlNode node = this;
    for (String key : keys) {
      node = node.entries.getOrDefault(key, MISSING);
    }
    return node;
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public boolean isNull() {
    return kind == Kind.NULL;
  }

  public boolean isScalar() {
    return kind == Kind.SCALAR;
  }

  public boolean isMapping() {
    return kind == Kind.MAPPING;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  /** Returns this value, or the other one if this is null. */
  public YamlNode or(YamlNode other) {
    return isNull() ? other : this;
  }

  /** Returns the items of a list, and treats any other value as a list of one. */
  public List<YamlNode> oneOrMany() {
    return isList() || isNull() ? items : List.of(this);
  }

  /** Returns the text of a scalar, or of each scalar in a list. */
  public List<String> texts() {
    return oneOrMany().stream().filter(YamlNode::isScalar).map(YamlNode::text).toList();
  }

  /** Returns a scalar that stands at this value's place. */
  public YamlNode withText(String newText) {
    return new YamlNode(Kind.SCALAR, newText, Map.of(), List.of(), tag, file, line);
  }

  /** Returns a mapping that stands at this value's place. */
  public YamlNode withEntries(Map<String, YamlNode> newEntries) {
    return new YamlNode(
        Kind.MAPPING, "", Collections.unmodifiableMap(newEntries), List.of(), tag, file, line);
  }

  /** Returns a list that stands at this value's place. */
  public YamlNode withItems(List<YamlNode> newItems) {
    return new YamlNode(Kind.LIST, "", Map.of(), List.copyOf(newItems), tag, file, line);
  }

  /** Returns this mapping with one entry added or replaced. */
  public YamlNode with(String key, YamlNode value) {
    Map<String, YamlNode> changed = new LinkedHashMap<>(entries);
    changed.put(key, value);
    return withEntries(changed);
  }

  /** Returns this value with every scalar in it changed. Keys stay as they are. */
  public YamlNode mapTexts(UnaryOperator<String> change) {
    return switch (kind) {
      case NULL -> this;
      case SCALAR -> withText(change.apply(text));
      case LIST -> withItems(items.stream().map(item -> item.mapTexts(change)).toList());
      case MAPPING -> {
        Map<String, YamlNode> changed = new LinkedHashMap<>();
        entries.forEach((key, value) -> changed.put(key, value.mapTexts(change)));
        yield withEntries(changed);
      }
    };
  }
}
