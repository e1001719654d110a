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
import org.jspecify.annotations.Nullable;

/** The types and methods of a repository in all its languages, indexed for the recognisers. */
public final class Program {
  private final Map<String, BoundType> types;
  private final Map<String, BoundMethod> methods;
  private final Map<String, List<BoundType>> subtypes;
  private final List<BoundType> production;
  private final List<LibraryImport> imports;
  private @Nullable Map<String, List<LibraryImport>> importsByFile;

  public Program(List<BoundType> all, List<LibraryImport> imports) {
    types = new HashMap<>();
    methods = new HashMap<>();
    subtypes = new HashMap<>();
    List<BoundType> sorted = all.stream().sorted(Comparator.comparing(BoundType::id)).toList();
    List<BoundType> own =
        sorted.stream().filter(type -> type.model().role() == SourceRole.PRODUCTION).toList();
    production = own.isEmpty() ? sorted : own;
    this.imports =
        imports.stream()
            .filter(found -> own.isEmpty() || found.type().role() == SourceRole.PRODUCTION)
            .toList();
    for (BoundType type : sorted) {
      types.put(type.id(), type);
      type.methods().forEach(method -> methods.putIfAbsent(method.id(), method));
    }
    for (BoundType type : production) {
      for (TypeReference ancestor : type.ancestors()) {
        if (!ancestor.id().isEmpty()) {
          subtypes.computeIfAbsent(ancestor.id(), id -> new ArrayList<>()).add(type);
        }
      }
    }
  }

  private Program(Program whole, Set<String> modules) {
    types = whole.types;
    methods = whole.methods;
    subtypes = whole.subtypes;
    production =
        whole.production.stream().filter(type -> modules.contains(type.model().module())).toList();
    imports = whole.imports;
  }

  /**
   * Returns a view in which {@link #types()} lists only these modules. Lookups by id still see all.
   */
  public Program restrictedTo(Set<String> modules) {
    return new Program(this, modules);
  }

  /**
   * Returns the production types, ordered by id. Tests and examples are left out, because their
   * routes and tables are not the system's.
   */
  public List<BoundType> types() {
    return production;
  }

  /** Returns what production code imports from libraries. */
  public List<LibraryImport> libraryImports() {
    return imports;
  }

  public synchronized List<LibraryImport> libraryImportsOf(String file) {
    if (importsByFile == null) {
      importsByFile = imports.stream().collect(Collectors.groupingBy(found -> found.type().file()));
    }
    return importsByFile.getOrDefault(file, List.of());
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

  /** Returns the file that declares a method, which in Go may be another than its type's. */
  public String fileOf(BoundMethod method) {
    return method.file().isEmpty() ? ownerOf(method).model().file() : method.file();
  }

  public List<BoundType> subtypes(String id) {
    return subtypes.getOrDefault(id, List.of());
  }

  /** Returns a type and those of its ancestors that the repository declares, nearest first. */
  public List<BoundType> lineage(BoundType type) {
    return Stream.concat(
            Stream.of(type),
            type.ancestors().stream().flatMap(ancestor -> type(ancestor.id()).stream()))
        .toList();
  }

  /** Returns a method and the methods that it overrides, nearest first. */
  public List<BoundMethod> lineage(BoundMethod method) {
    return Stream.concat(
            Stream.of(method), method.overrides().stream().flatMap(id -> method(id).stream()))
        .toList();
  }

  /** Returns a type's own methods, and the inherited ones that nothing overrides. */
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

  /**
   * Finds an annotation that is present directly, or through a composed annotation of the
   * repository.
   */
  public Optional<Annotation> annotation(Annotation.Annotated marked, String... simpleNames) {
    return marked
        .annotation(simpleNames)
        .or(
            () ->
                marked.annotations().stream()
                    .flatMap(own -> type(own.name()).stream())
                    .flatMap(composed -> composed.annotation(simpleNames).stream())
                    .findFirst());
  }
}
