package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.files.Findings;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Binds one file and turns its classes into types of the model. */
public final class FileBinder {
  private final List<CodeType> types = new ArrayList<>();
  private final List<Dependency> dependencies = new ArrayList<>();
  private final Map<String, Integer> unresolved = new TreeMap<>();

  private FileBinder() {}

  public static BoundFile bind(FileScope file, Findings findings) {
    var binder = new FileBinder();
    file.classes().forEach(binder::bind);
    if (!binder.unresolved.isEmpty()) {
      String names = Prose.list(List.copyOf(binder.unresolved.keySet()), 5);
      findings.add(
          Diagnostic.info(
              file.source().path(),
              Collections.min(binder.unresolved.values()),
              "no source for " + names + " (generated, excluded or in another language?)"));
    }
    return new BoundFile(binder.types, binder.dependencies);
  }

  private void bind(SourceClass type) {
    var uses = new Uses(type, unresolved);
    new DeclarationBinder(uses).bind(type);
    types.add(ModelTypes.of(type, uses.outsidePackages()));
    dependencies.addAll(uses.dependencies());
    type.nested().forEach(this::bind);
  }
}
