package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.project.ModuleGraph;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An index of the repository's top-level classes by package and name. Once it is built, only
 * library classes are added to it.
 */
public final class TypeIndex {
  private static final Pattern VERSIONED_ROOT = Pattern.compile("/(java|jdk|versions/)-?\\d+/");

  private static final Pattern VARIANT_ROOT = Pattern.compile("(^|/)src/(?!main/)[^/]+/java/");

  private final ProjectLayout layout;
  private final List<FileScope> files = new ArrayList<>();
  private final Map<String, Map<String, List<SourceClass>>> byPackageAndName = new HashMap<>();
  private final Set<String> ambiguous = new HashSet<>();

  private final Function<String, Optional<FileFacts>> libraries;
  private final Map<String, Optional<SourceClass>> libraryClasses = new HashMap<>();

  /**
   * The names that are known not to be library classes. Most names are not, and this set answers a
   * repeated lookup without the lock.
   */
  private final Set<String> noLibraryClass = ConcurrentHashMap.newKeySet();

  private boolean isComplete;
  private @Nullable ValueSources valueSources;

  private TypeIndex(ProjectLayout layout, Function<String, Optional<FileFacts>> libraries) {
    this.layout = layout;
    this.libraries = libraries;
  }

  /**
   * Builds the index: declares all classes, then resolves their supertypes.
   *
   * @param libraries looks up a library's class by its qualified name
   */
  public static TypeIndex of(
      List<ParsedFile> parsed,
      ProjectLayout layout,
      Function<String, Optional<FileFacts>> libraries,
      DiagnosticLog diagnostics) {
    var index = new TypeIndex(layout, libraries);
    // When a module declares a class twice the first declaration wins, so the main source set goes
    // first.
    parsed.stream()
        .sorted(
            Comparator.comparing((ParsedFile file) -> file.source().role())
                .thenComparingInt(file -> file.source().path().length()))
        .forEach(file -> index.declare(file, diagnostics));
    index.files.forEach(file -> file.classes().forEach(TypeIndex::complete));
    index.isComplete = true;
    return index;
  }

  boolean isComplete() {
    return isComplete;
  }

  /**
   * Returns where the values of all files' members come from. It may be asked only once every file
   * is bound.
   */
  synchronized ValueSources valueSources() {
    if (valueSources == null) {
      var all = new ValueSources();
      files.forEach(file -> all.addShared(file.valueSources));
      valueSources = all;
    }
    return valueSources;
  }

  public List<FileScope> files() {
    return Collections.unmodifiableList(files);
  }

  /**
   * Returns the top-level class that a file would be compiled against, or null. The file's own
   * module comes first, then the nearest module that it depends on, then the JDK and, if {@code
   * anyModule} is set, any other module.
   */
  @Nullable ClassSymbol find(String packageName, String name, SourceFile from, boolean anyModule) {
    SourceClass best = null;
    long bestRank = Long.MAX_VALUE;
    for (SourceClass candidate :
        byPackageAndName.getOrDefault(packageName, Map.of()).getOrDefault(name, List.of())) {
      SourceFile place = candidate.file.source();
      int distance = layout.graph().distance(from, place);
      boolean inSight = distance != ModuleGraph.OUT_OF_SIGHT;
      // Unrelated small projects all use the default package, so it is shared only along declared
      // module dependencies.
      boolean allowed =
          inSight
              || (anyModule
                  && !packageName.isEmpty()
                  && JdkClass.find(packageName, name) == null
                  && !hasLibraryFor(packageName, from));
      long rank =
          inSight ? distance : (long) distance - RepoPaths.sharedDepth(from.path(), place.path());
      if (allowed
          && rank < bestRank
          && (from.role() != SourceRole.PRODUCTION || !place.inTestSet())) {
        best = candidate;
        bestRank = rank;
      }
    }
    if (best != null || JdkClass.isPackage(packageName)) {
      return best != null ? best : JdkClass.find(packageName, name);
    }
    // A stale copy of the repository's own classes on the class path is not a library.
    boolean isOwn =
        byPackageAndName.getOrDefault(packageName, Map.of()).containsKey(name)
            && !hasLibraryFor(packageName, from);
    return isOwn ? null : library(packageName + "." + name);
  }

  /**
   * Returns a library's class, loading it on first use. Its supertypes are resolved before another
   * thread can see it.
   */
  private @Nullable SourceClass library(String qualifiedName) {
    return noLibraryClass.contains(qualifiedName) ? null : load(qualifiedName);
  }

  private synchronized @Nullable SourceClass load(String qualifiedName) {
    if (!libraryClasses.containsKey(qualifiedName)) {
      Optional<SourceClass> type =
          libraries.apply(qualifiedName).map(facts -> libraryClass(qualifiedName, facts));
      libraryClasses.put(qualifiedName, type);
      type.ifPresentOrElse(TypeIndex::complete, () -> noLibraryClass.add(qualifiedName));
    }
    return libraryClasses.getOrDefault(qualifiedName, Optional.empty()).orElse(null);
  }

  private SourceClass libraryClass(String qualifiedName, FileFacts facts) {
    var source = new SourceFile(qualifiedName, "", SourceRole.PRODUCTION, false, false, null);
    var file = new FileScope(new ParsedFile(source, facts), this);
    var declared = SourceClass.topLevel(facts.types().get(0), file);
    file.declare(declared);
    return declared;
  }

  boolean isPackage(String name) {
    return isOwnPackage(name) || JdkClass.isPackage(name);
  }

  boolean isOwnPackage(String name) {
    return byPackageAndName.containsKey(name);
  }

  /** Returns whether several modules declare a top-level class of this name. */
  boolean isAmbiguous(String qualifiedName) {
    return ambiguous.contains(qualifiedName);
  }

  boolean isUndeclared(SourceFile file) {
    return layout.graph().isUndeclared(file.module());
  }

  List<String> exportsOf(String javaModule) {
    List<String> own = layout.exportsByJavaModule().get(javaModule);
    return own != null ? own : JdkClass.exportsOf(javaModule).toList();
  }

  private void declare(ParsedFile parsed, DiagnosticLog diagnostics) {
    var file = new FileScope(parsed, this);
    files.add(file);
    for (TypeDecl declaration : parsed.facts().types()) {
      var type = SourceClass.topLevel(declaration, file);
      List<SourceClass> sameName =
          byPackageAndName
              .computeIfAbsent(file.packageName(), key -> new HashMap<>())
              .computeIfAbsent(declaration.name(), key -> new ArrayList<>());
      Optional<SourceFile> earlier =
          sameName.stream()
              .map(other -> other.file.source())
              .filter(other -> other.module().equals(parsed.source().module()))
              .findFirst();
      if (earlier.isPresent()) {
        // A multi-release jar repeats classes on purpose, and so do the variants of an Android app.
        var severity =
            VERSIONED_ROOT.matcher(parsed.source().path()).find()
                    || Stream.of(parsed.source(), earlier.get())
                        .allMatch(source -> VARIANT_ROOT.matcher(source.path()).find())
                ? Diagnostic.Severity.INFO
                : Diagnostic.Severity.WARNING;
        diagnostics.add(
            new Diagnostic(
                severity,
                parsed.source().path(),
                declaration.header().line(),
                type.qualifiedName()
                    + " is also declared in "
                    + earlier.get().path()
                    + ", which is the one in the model"));
        continue;
      }
      if (!sameName.isEmpty()) {
        ambiguous.add(type.qualifiedName());
      }
      sameName.add(type);
      file.declare(type);
    }
  }

  private static void complete(SourceClass type) {
    type.supertypes();
    type.nested().forEach(TypeIndex::complete);
  }

  /**
   * Returns whether the file's module declares a third-party library whose group id is a prefix of
   * this package.
   */
  private boolean hasLibraryFor(String packageName, SourceFile from) {
    return layout.modules().stream()
        .filter(module -> module.id().equals(from.module()))
        .flatMap(module -> module.libraries().stream())
        .map(library -> library.name().replaceFirst(":.*", "."))
        .anyMatch(
            group ->
                (packageName + ".").startsWith(group)
                    && !from.path().contains(group.replace('.', '/')));
  }
}
