package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that every Kotlin file sees without an import: JDK classes under their Kotlin names,
 * and the standard functions that pass their receiver or its elements to a lambda.
 */
public final class KotlinBuiltins {
  /** The name of the stand-in class that declares Kotlin's standard functions. */
  public static final String FUNCTIONS = "kotlin.Standard";

  /**
   * Java source with the signatures of Kotlin's standard functions. Without them, a traced flow
   * would end at the first {@code let} or {@code forEach}.
   */
  public static final String SOURCE =
      ("package kotlin; import java.util.*; import java.util.function.Function; public class Standard {"
          + each("let run use with", "<T, R> R #(T it, Function<T, R> f)")
          + each("also apply takeIf takeUnless", "<T> T #(T it, Function<T, Object> f)")
          + each("map mapNotNull", "<T, R> List<R> #(Iterable<T> all, Function<T, R> f)")
          + each(
              "filter filterNot sortedBy sortedByDescending distinctBy onEach",
              "<T> List<T> #(Iterable<T> all, Function<T, Object> f)")
          + each(
              "first firstOrNull find last lastOrNull single singleOrNull maxByOrNull minByOrNull",
              "<T> T #(Iterable<T> all, Function<T, Object> f)")
          + each(
              "first firstOrNull last lastOrNull single singleOrNull", "<T> T #(Iterable<T> all)")
          + each(
              "any all none count sumOf flatMap groupBy associateBy",
              "<T> Unlisted #(Iterable<T> all, Function<T, Object> f)")
          + each(
              "toList toMutableList sorted distinct reversed orEmpty",
              "<T> List<T> #(Iterable<T> all)")
          + each("requireNotNull checkNotNull", "<T> T #(T it)")
          + "}");

  private static final Map<String, Class<?>> CLASSES =
      Map.ofEntries(
          Map.entry("Any", Object.class),
          Map.entry("Int", Integer.class),
          Map.entry("Char", Character.class),
          Map.entry("List", List.class),
          Map.entry("Set", Set.class),
          Map.entry("Map", Map.class),
          Map.entry("Collection", Collection.class),
          Map.entry("Iterable", Iterable.class),
          Map.entry("Iterator", Iterator.class),
          Map.entry("ArrayList", ArrayList.class),
          Map.entry("HashMap", HashMap.class),
          Map.entry("HashSet", HashSet.class),
          Map.entry("LinkedHashMap", LinkedHashMap.class),
          Map.entry("Comparator", Comparator.class),
          Map.entry("Function0", Supplier.class),
          Map.entry("Function1", Function.class),
          Map.entry("Function2", BiFunction.class));

  private KotlinBuiltins() {}

  static @Nullable NameResolution type(String name) {
    Class<?> known =
        CLASSES.get(name.startsWith("Mutable") ? name.substring("Mutable".length()) : name);
    return known == null ? null : JdkClass.resolved(known);
  }

  private static String each(String names, String signature) {
    return Stream.of(names.split(" ", -1))
        .map(name -> "public static " + signature.replace("#", name) + " {}")
        .collect(Collectors.joining());
  }
}
