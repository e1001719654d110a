package dev.code2diagram.internal.analyzer.languages.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.languages.shared.FileModuleResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.Symbol;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds Python modules as the import system would, with every project's folders on its path. */
final class PythonImportResolver extends FileModuleResolver {
  private final Set<String> allRoots = new LinkedHashSet<>();
  private final Map<DeclaredModule, List<String>> rootsByModule = new HashMap<>();
  private final Map<List<Object>, Optional<Symbol>> found = new HashMap<>();

  PythonImportResolver(List<ParsedSource> sources) {
    super(sources);
    sources.forEach(
        source ->
            allRoots.addAll(
                rootsByModule.computeIfAbsent(source.module, PythonImportResolver::rootsOf)));
    allRoots.add("");
  }

  @Override
  public Optional<Symbol> imported(ParsedSource from, SourceFacts.Import imported) {
    return found.computeIfAbsent(
        List.of(from.folder(), imported.source(), imported.name()), key -> search(from, imported));
  }

  /**
   * In {@code from a import b}, the name may be a module below {@code a} or something that it
   * declares.
   */
  private Optional<Symbol> search(ParsedSource from, SourceFacts.Import imported) {
    String name = imported.source().replaceFirst("^\\.+", "");
    for (String start : searchPath(from, imported.source().length() - name.length())) {
      String path = RepoPaths.join(start, name.replace('.', '/'));
      ParsedSource inner =
          imported.name().isEmpty() ? null : module(RepoPaths.join(path, imported.name()));
      ParsedSource outer = module(path);
      if (inner != null && !(outer != null && hidesItsModule(outer, imported.name()))) {
        return Optional.of(inner.symbol(""));
      } else if (outer != null) {
        return Optional.of(outer.symbol(imported.name()));
      }
    }
    return Optional.empty();
  }

  private List<String> searchPath(ParsedSource from, int leadingDots) {
    if (leadingDots > 0) {
      return RepoPaths.resolve(from.folder(), "../".repeat(leadingDots - 1) + ".").stream()
          .toList();
    }
    List<String> folders = new ArrayList<>(rootsByModule.getOrDefault(from.module, List.of()));
    folders.add(outsidePackages(from.folder()));
    folders.addAll(allRoots);
    return folders;
  }

  private @Nullable ParsedSource module(String path) {
    return byPath.getOrDefault(RepoPaths.join(path, "__init__.py"), byPath.get(path + ".py"));
  }

  /** Returns the nearest folder that is no package, from which a script there would be run. */
  private String outsidePackages(String folder) {
    return !folder.isEmpty() && byPath.containsKey(folder + "/__init__.py")
        ? outsidePackages(RepoPaths.parent(folder))
        : folder;
  }

  private static List<String> rootsOf(DeclaredModule module) {
    JsonNode tool = module.manifest.path("tool");
    List<JsonNode> declared = new ArrayList<>();
    tool.at("/setuptools/packages/find/where").forEach(declared::add);
    tool.at("/setuptools/package-dir").forEach(declared::add);
    tool.at("/poetry/packages").forEach(entry -> declared.add(entry.path("from")));
    return Stream.concat(
            declared.stream().filter(JsonNode::isTextual).map(JsonNode::asText),
            Stream.of("src", "."))
        .flatMap(root -> RepoPaths.resolve(module.folder, root).stream())
        .toList();
  }

  /** In {@code from google.cloud import storage}, the imported name is the library itself. */
  @Override
  public String fullName(SourceFacts.Import imported) {
    return imported.name().matches("\\w+")
        ? imported.source() + "." + imported.name()
        : imported.source();
  }

  /**
   * After a package's {@code from .Pot import Pot}, its name means the class and not the module.
   */
  private static boolean hidesItsModule(ParsedSource init, String name) {
    return init.importsOf(name).stream()
        .anyMatch(
            imported -> imported.name().equals(name) && imported.source().endsWith("." + name));
  }
}
