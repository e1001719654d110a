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

/** The top-level classes of some jars, wars or folders. */
public final class CompiledClasses implements AutoCloseable {
  /** The paths of the classes that were passed over for their size. */
  public final List<String> oversized;

  private final ScanResult scan;
  private final Map<String, List<ClassInfo>> byTopLevelName = new TreeMap<>();
  private final boolean withUses;

  /** With {@code withUses}, facts also name every class that the code uses. */
  public CompiledClasses(List<Path> places, boolean withUses) {
    this.withUses = withUses;
    List<String> roots =
        places.stream().map(place -> place.toAbsolutePath().normalize().toString()).toList();
    oversized = places.stream().flatMap(place -> ArchiveLimits.oversized(place).stream()).toList();
    var graph =
        new ClassGraph()
            .rejectClasses(
                oversized.stream()
                    .map(
                        path ->
                            path.replaceFirst("^.*-INF/classes/", "")
                                .replaceFirst("\\.class$", "")
                                .replace('/', '.'))
                    .toArray(String[]::new))
            .overrideClasspath(roots)
            .enableClassInfo()
            .enableFieldInfo()
            .enableMethodInfo()
            .enableAnnotationInfo()
            .ignoreClassVisibility()
            .ignoreFieldVisibility()
            .ignoreMethodVisibility()
            .disableModuleScanning()
            // Neither the libraries packed inside an application, nor the jars that a manifest
            // points at.
            .filterClasspathElements(
                element ->
                    !element.matches(".*-INF/lib.*")
                        && roots.stream()
                            .anyMatch(
                                root ->
                                    element.replace('\\', '/').contains(root.replace('\\', '/'))));
    try {
      scan =
          (withUses ? graph.enableInterClassDependencies().enableExternalClasses() : graph).scan();
    } catch (ClassGraphException e) {
      throw new InputException(
          "cannot read the classes in "
              + English.list(places.stream().map(Path::toString).toList(), 3));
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

  /** The paths of the class files that ClassGraph could make nothing of. */
  public List<String> unreadable() {
    return scan.getResourcesWithExtension("class").getPaths().stream()
        .filter(
            path ->
                !path.endsWith("-info.class")
                    && !path.contains("-INF/")
                    && !oversized.contains(path)
                    && Optional.ofNullable(
                            scan.getClassInfo(path.replaceFirst("\\.class$", "").replace('/', '.')))
                        .map(ClassInfo::getResource)
                        .isEmpty())
        .toList();
  }

  /** The name of the file that a class was compiled from; empty when the class does not say. */
  public String sourceFileOf(String name) {
    return Objects.requireNonNullElse(scan.getClassInfo(name).getSourceFile(), "");
  }

  /** The class file's path within its jar or folder. */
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
}
