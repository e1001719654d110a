package dev.code2diagram.internal.analyzer.project;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.modules.ModuleDeclaration;
import com.github.javaparser.ast.modules.ModuleExportsDirective;
import com.github.javaparser.ast.modules.ModuleRequiresDirective;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Library;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads {@code module-info.java} files for module names, dependencies and exported packages. */
final class ModuleInfoReader {
  private final Repository repository;
  private final Map<String, List<DeclaredModule>> byName = new HashMap<>();
  private final Map<DeclaredModule, Set<String>> requires = new LinkedHashMap<>();
  private final Map<String, List<String>> exports = new HashMap<>();

  ModuleInfoReader(Repository repository) {
    this.repository = repository;
  }

  void read(String file, DeclaredModule module) {
    repository
        .text(file, module.encoding)
        .flatMap(text -> parse(file, text))
        .ifPresent(
            declaration -> {
              String name = declaration.getNameAsString();
              if (module.name.isEmpty()) {
                module.name = name;
              }
              byName.computeIfAbsent(name, key -> new ArrayList<>()).add(module);
              declaration
                  .findAll(ModuleRequiresDirective.class)
                  .forEach(
                      directive ->
                          requires
                              .computeIfAbsent(module, key -> new TreeSet<>())
                              .add(directive.getNameAsString()));
              exports.putIfAbsent(
                  name,
                  declaration.findAll(ModuleExportsDirective.class).stream()
                      .map(ModuleExportsDirective::getNameAsString)
                      .toList());
            });
  }

  /** Turns the {@code requires} directives of the files read so far into module dependencies. */
  void link() {
    requires.forEach(
        (module, names) -> {
          for (String name : names) {
            Optional<DeclaredModule> target =
                byName.getOrDefault(name, List.of()).stream()
                    .max(
                        Comparator.comparingInt(
                            other -> RepoPaths.sharedDepth(other.folder, module.folder)));
            if (target.isPresent()) {
              module.dependsOn.add(target.get().folder);
            } else if (module.buildFile.isEmpty()
                && !name.startsWith("java.")
                && !name.startsWith("jdk.")) {
              // A build file lists the same libraries by their coordinates.
              module.libraries.add(new Library(name, ""));
            }
          }
        });
  }

  Map<String, List<String>> exports() {
    return Map.copyOf(exports);
  }

  private Optional<ModuleDeclaration> parse(String file, String text) {
    var settings =
        new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25);
    settings.getProcessors().clear();
    Optional<ModuleDeclaration> declaration =
        new JavaParser(settings).parse(text).getResult().flatMap(CompilationUnit::getModule);
    if (declaration.isEmpty()) {
      repository
          .diagnostics()
          .fail(file, 0, "not a valid module declaration; what it requires is left out");
    }
    return declaration;
  }
}
