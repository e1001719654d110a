package dev.code2diagram.internal.analyzer.program;

import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All bound types, indexed. */
public final class Program {
  private final Map<String, BoundType> types = new HashMap<>();
  private final Map<String, BoundMethod> methods = new HashMap<>();
  private final Map<String, List<BoundType>> subtypes = new HashMap<>();
  private final List<BoundType> production;

  public Program(List<BoundType> all) {
    List<BoundType> sorted = all.stream().sorted(Comparator.comparing(BoundType::id)).toList();
    List<BoundType> own =
        sorted.stream().filter(type -> type.model().role() == SourceRole.PRODUCTION).toList();
    production = own.isEmpty() ? sorted : own;
    for (BoundType type : sorted) {
      types.put(type.id(), type);
      type.methods().forEach(method -> methods.putIfAbsent(method.id(), method));
    }
    for (BoundType type : production) {
      type.ancestors().stream()
          .filter(ancestor -> !ancestor.id().isEmpty())
          .forEach(
              ancestor ->
                  subtypes.computeIfAbsent(ancestor.id(), id -> new ArrayList<>()).add(type));
    }
  }

  /**
   * The production types, by id. Tests and examples have behaviour of their own, which is not the
   * system's.
   */
  public List<BoundType> types() {
    return production;
  }

  public Optional<BoundType> type(String id) {
    return Optional.ofNullable(types.get(id));
  }

  public Optional<BoundMethod> method(String id) {
    return Optional.ofNullable(methods.get(id));
  }

  public Collection<BoundMethod> methods() {
    return Collections.unmodifiableCollection(methods.values());
  }

  public BoundType ownerOf(BoundMethod method) {
    return Objects.requireNonNull(types.get(method.owner()));
  }

  public String fileOf(BoundMethod method) {
    return ownerOf(method).model().file();
  }

  public List<BoundType> subtypes(String id) {
    return subtypes.getOrDefault(id, List.of());
  }

  /** A type and its ancestors in the repository, nearest first. */
  public List<BoundType> lineage(BoundType type) {
    return Stream.concat(
            Stream.of(type),
            type.ancestors().stream().flatMap(ancestor -> type(ancestor.id()).stream()))
        .toList();
  }

  /** A method and those that it overrides, nearest first. */
  public List<BoundMethod> lineage(BoundMethod method) {
    return Stream.concat(
            Stream.of(method), method.overrides().stream().flatMap(id -> method(id).stream()))
        .toList();
  }

  /**
   * The methods that an instance of this type has: its own, and inherited ones that nothing
   * overrides.
   */
  public List<BoundMethod> methodsOf(BoundType type) {
    List<BoundMethod> all =
        lineage(type).stream()
            .flatMap(owner -> owner.methods().stream())
            .filter(method -> !method.name().startsWith("<"))
            .toList();
    Set<String> overridden =
        all.stream().flatMap(method -> method.overrides().stream()).collect(Collectors.toSet());
    return all.stream().filter(method -> !overridden.contains(method.id())).toList();
  }

  /** An annotation on something, or on one of the repository's own annotations that is on it. */
  public Optional<Annotation> marker(Annotation.Annotated marked, String... simpleNames) {
    return marked
        .marker(simpleNames)
        .or(
            () ->
                marked.markers().stream()
                    .flatMap(own -> type(own.name()).stream())
                    .flatMap(composed -> composed.marker(simpleNames).stream())
                    .findFirst());
  }
}
