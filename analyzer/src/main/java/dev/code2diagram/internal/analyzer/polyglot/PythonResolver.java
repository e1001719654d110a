package dev.code2diagram.internal.analyzer.polyglot;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds modules as the import system would with the projects' folders on its path. */
final class PythonResolver extends ModuleResolver {
  private final Set<String> roots = new LinkedHashSet<>();

  PythonResolver(List<Source> sources) {
    super(sources);
    sources.stream()
        .map(source -> source.project)
        .distinct()
        .forEach(project -> roots.addAll(rootsOf(project)));
    roots.add("");
  }

  @Override
  public Optional<Source.Symbol> imported(Source from, Facts.Import imported) {
    String name = imported.source().replaceFirst("^\\.+", "");
    int dots = imported.source().length() - name.length();
    Stream<String> starts =
        dots > 0
            ? RepoPaths.resolve(from.folder(), "../".repeat(dots - 1) + ".").stream()
            : Stream.of(
                    rootsOf(from.project).stream(),
                    Stream.of(outsidePackages(from.folder())),
                    roots.stream())
                .flatMap(Function.identity());
    return starts
        .map(start -> name.isEmpty() ? start : RepoPaths.join(start, name.replace('.', '/')))
        .flatMap(
            path ->
                (imported.name().isEmpty()
                        ? Optional.<Source>empty()
                        : module(RepoPaths.join(path, imported.name())))
                        .map(file -> file.symbol(""))
                        .or(() -> module(path).map(file -> file.symbol(imported.name())))
                        .stream())
        .findFirst();
  }

  private Optional<Source> module(String path) {
    return Optional.ofNullable(
        byPath.getOrDefault(RepoPaths.join(path, "__init__.py"), byPath.get(path + ".py")));
  }

  /** The folder that a script there would be run from. */
  private String outsidePackages(String folder) {
    return !folder.isEmpty() && byPath.containsKey(folder + "/__init__.py")
        ? outsidePackages(RepoPaths.parent(folder))
        : folder;
  }

  private static List<String> rootsOf(Project project) {
    JsonNode tool = project.manifest.path("tool");
    Stream<String> declared =
        Stream.of(
                tool.at("/setuptools/packages/find/where").valueStream(),
                tool.at("/setuptools/package-dir").valueStream(),
                tool.at("/poetry/packages").valueStream().map(one -> one.path("from")))
            .flatMap(Function.identity())
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText);
    return Stream.concat(declared, Stream.of("src", "."))
        .flatMap(root -> RepoPaths.resolve(project.folder, root).stream())
        .toList();
  }
}
