package dev.code2diagram.internal.analyzer.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what is assigned in the body of a class, in the languages where a class is a value. */
public final class ClassValues {
  private static final int MOST_ANCESTORS = 20;

  private ClassValues() {}

  /**
   * Returns the names of a class's own attributes and methods, in the order of their declarations.
   */
  public static List<String> namesIn(BoundType type) {
    return type.asValue().stream()
        .flatMap(
            value ->
                value.form() instanceof Form.Type own ? own.memberNames().stream() : Stream.empty())
        .toList();
  }

  /** Returns the values of an own or inherited attribute, or of an attribute of that, and so on. */
  public static List<Value> attribute(BoundType type, String... path) {
    List<Value> values =
        type.asValue().stream().map(value -> new Value(value, value.form(), Trail.START)).toList();
    for (String name : path) {
      values =
          values.stream()
              .filter(value -> value.form() instanceof Form.Type own && !own.member(name).isEmpty())
              .flatMap(value -> ValueTracer.property(value.origin(), name, value.trail()).stream())
              .toList();
    }
    return values;
  }

  /** Returns the first of some values that is a string known whole. */
  public static Optional<String> text(List<Value> values) {
    return values.stream()
        .flatMap(value -> TracedText.of(value).stream())
        .map(TracedText::text)
        .filter(text -> !text.contains("${"))
        .findFirst();
  }

  public static Optional<String> text(@Nullable Expression expression) {
    return expression == null ? Optional.empty() : text(ValueTracer.trace(expression, Trail.START));
  }

  public static boolean isTrue(@Nullable Expression expression) {
    return expression != null && expression.source().equalsIgnoreCase("true");
  }

  /** Returns the class of the repository that an expression names. */
  public static Optional<BoundType> classOf(@Nullable Expression expression, Program program) {
    return Stream.ofNullable(expression)
        .flatMap(written -> ValueTracer.trace(written, Trail.START).stream())
        .flatMap(
            value ->
                value.form() instanceof Form.Type type
                    ? program.type(type.typeId()).stream()
                    : Stream.empty())
        .findFirst();
  }

  /** Returns a class followed by its ancestors in the repository, nearest first. */
  public static List<BoundType> lineage(BoundType type, Program program) {
    List<BoundType> lineage = new ArrayList<>(List.of(type));
    for (int at = 0; at < lineage.size() && at < MOST_ANCESTORS; at++) {
      lineage.get(at).ancestors().stream()
          .flatMap(parent -> program.type(parent.id()).stream())
          .filter(parent -> !lineage.contains(parent))
          .toList()
          .forEach(lineage::add);
    }
    return lineage;
  }

  /**
   * Returns the simple names of the library classes that a class or any of its ancestors extends.
   */
  public static List<String> libraryBases(BoundType type, Program program) {
    return lineage(type, program).stream()
        .flatMap(own -> own.ancestors().stream())
        .filter(parent -> parent.id().isEmpty())
        .map(parent -> parent.name().replaceFirst("(?s)[\\[<(].*", "").replaceFirst(".*\\.", ""))
        .toList();
  }
}
