package dev.code2diagram.internal.analyzer.languages.java.bytecode;

import dev.code2diagram.internal.analyzer.files.ArchiveLimits;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassGraphException;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads the top-level classes in a set of jars, wars or class folders. */
public final class CompiledClasses implements AutoCloseable {
  private static final int MAX_PATHS_LISTED = 3;

  /** The paths of the class files that were skipped because they are too large. */
  public final List<String> oversized;

  private final ScanResult scan;
  private final Map<String, List<ClassInfo>> byTopLevelName = new TreeMap<>();
  private final boolean withUses;

  /**
   * Scans the given jars and folders.
   *
   * @param withUses whether the facts of a class also name every class that its code uses
   */
  public CompiledClasses(List<Path> places, boolean withUses) {
    this.withUses = withUses;
    List<String> roots =
        places.stream().map(place -> place.toAbsolutePath().normalize().toString()).toList();
    oversized = places.stream().flatMap(place -> ArchiveLimits.oversized(place).stream()).toList();
    String[] rejected =
        oversized.stream()
            .map(path -> className(path.replaceFirst("^.*-INF/classes/", "")))
            .toArray(String[]::new);
    var graph =
        new ClassGraph()
            .rejectClasses(rejected)
            .overrideClasspath(roots)
            .enableClassInfo()
            .enableFieldInfo()
            .enableMethodInfo()
            .enableAnnotationInfo()
            .ignoreClassVisibility()
            .ignoreFieldVisibility()
            .ignoreMethodVisibility()
            .disableModuleScanning()
            // Skip the libraries packed inside an application and the jars that a manifest points
            // to.
            .filterClasspathElements(
                element -> !element.matches(".*-INF/lib.*") && isInAny(roots, element));
    try {
      scan =
          (withUses ? graph.enableInterClassDependencies().enableExternalClasses() : graph).scan();
    } catch (ClassGraphException e) {
      throw new InputException(
          "cannot read the classes in "
              + English.list(places.stream().map(Path::toString).toList(), MAX_PATHS_LISTED));
    }
    for (ClassInfo type : scan.getAllClasses()) {
      if (type.getResource() != null && !type.getName().endsWith("-info")) {
        byTopLevelName
            .computeIfAbsent(
                type.getName().replaceFirst("(?<=[^.])\\$.*", ""), name -> new ArrayList<>())
            .add(type);
      }
    }
    byTopLevelName
        .entrySet()
        .removeIf(
            entry ->
                entry.getValue().stream().noneMatch(type -> type.getName().equals(entry.getKey())));
  }

  public Set<String> names() {
    return byTopLevelName.keySet();
  }

  /** Returns the paths of the class files that ClassGraph could not read. */
  public List<String> unreadable() {
    return scan.getResourcesWithExtension("class").getPaths().stream()
        .filter(
            path ->
                !path.endsWith("-info.class")
                    && !path.contains("-INF/")
                    && !oversized.contains(path)
                    && !wasRead(path))
        .toList();
  }

  /**
   * Returns the name of the source file that a class was compiled from, or an empty string if it is
   * not recorded.
   */
  public String sourceFileOf(String name) {
    return Objects.requireNonNullElse(scan.getClassInfo(name).getSourceFile(), "");
  }

  /** Returns the path of a class file within its jar or folder. */
  public String pathOf(String name) {
    return scan.getClassInfo(name).getResource().getPathRelativeToClasspathElement();
  }

  public synchronized Optional<FileFacts> facts(String name) {
    return Optional.ofNullable(byTopLevelName.get(name))
        .map(
            family -> {
              ClassInfo type = scan.getClassInfo(name);
              return new FileFacts(
                  type.getPackageName(),
                  "",
                  List.of(),
                  List.of(ClassFileConverter.of(type, family, withUses)),
                  false,
                  0,
                  List.of());
            });
  }

  @Override
  public void close() {
    scan.close();
  }

  private boolean wasRead(String path) {
    ClassInfo type = scan.getClassInfo(className(path));
    return type != null && type.getResource() != null;
  }

  private static String className(String path) {
    return path.replaceFirst("\\.class$", "").replace('/', '.');
  }

  private static boolean isInAny(List<String> roots, String element) {
    String path = element.replace('\\', '/');
    return roots.stream().anyMatch(root -> path.contains(root.replace('\\', '/')));
  }
}
