package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Binds one file and turns its classes into types of the model. */
public final class FileBinder {
  private final List<BoundType> types = new ArrayList<>();
  private final BodyRecorder outline = new BodyRecorder();
  private final List<Dependency> dependencies = new ArrayList<>();
  private final Map<String, Integer> unresolved = new TreeMap<>();

  private FileBinder() {}

  public static BoundFile bind(FileScope file, DiagnosticLog findings) {
    var binder = new FileBinder();
    file.classes().stream()
        .filter(type -> !type.isAlias())
        .forEach(type -> binder.bind(type, findings));
    if (!binder.unresolved.isEmpty()) {
      String names = English.list(List.copyOf(binder.unresolved.keySet()), 5);
      findings.add(
          Diagnostic.info(
              file.source().path(),
              Collections.min(binder.unresolved.values()),
              "no source for " + names + " (generated, excluded or in another language?)"));
    }
    BodyRecorder outline = binder.outline;
    return new BoundFile(
        binder.types,
        binder.dependencies,
        outline.calls,
        new Coverage.Calls(outline.resolved, outline.intoLibraries, outline.unknown));
  }

  private void bind(SourceClass type, DiagnosticLog findings) {
    faultOfAncestry(type)
        .ifPresent(
            fault ->
                findings.warn(type.file.source().path(), type.declaration.header().line(), fault));
    var uses = new DependencyRecorder(type, unresolved);
    List<BoundMethod> methods = new ClassBinders(uses, outline).declarations.bind(type);
    types.add(
        ProgramTypeBuilder.of(type, ModelTypeBuilder.of(type, uses.outsidePackages()), methods));
    dependencies.addAll(uses.dependencies());
    type.nested().forEach(inner -> bind(inner, findings));
  }

  private static Optional<String> faultOfAncestry(SourceClass type) {
    List<ClassSymbol> ancestry = type.hierarchy();
    if (ancestry.size() == ClassSymbol.MOST_ANCESTORS) {
      return Optional.of(
          "a class has "
              + ClassSymbol.MOST_ANCESTORS
              + " or more ancestors; what it inherits from the farthest is left out");
    }
    var itself = new NameResolution.Found(type);
    for (ClassSymbol ancestor : ancestry) {
      if (ancestor.supertypes().contains(itself)) {
        return Optional.of("cyclic inheritance: " + type.qualifiedName() + " is its own ancestor");
      }
    }
    return Optional.empty();
  }
}
