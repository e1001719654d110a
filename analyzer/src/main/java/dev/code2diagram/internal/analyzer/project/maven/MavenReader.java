package dev.code2diagram.internal.analyzer.project.maven;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.model.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads every POM on disk as a module, whether or not a parent POM lists it. */
public final class MavenReader implements BuildReader {
  @Override
  public String platform() {
    return DeclaredModule.JVM;
  }

  @Override
  public List<DeclaredModule> read(Repository repository) {
    List<EffectivePom> poms = discover(repository);
    Map<String, List<EffectivePom>> byArtifact =
        poms.stream().collect(Collectors.groupingBy(EffectivePom::artifact));
    return poms.stream().map(pom -> module(pom, byArtifact, repository.diagnostics())).toList();
  }

  private static List<EffectivePom> discover(Repository repository) {
    List<String> found =
        repository.named("pom.xml").stream()
            .filter(path -> !DeclaredModule.isTestData(path))
            .toList();
    var files = new PomFiles(repository, found);
    List<EffectivePom> poms = new ArrayList<>();
    Set<String> seen = new HashSet<>(found);
    Deque<String> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      EffectivePom pom = files.effective(pending.poll()).orElse(null);
      if (pom == null) {
        continue;
      }
      poms.add(pom);
      for (String module : pom.modules()) {
        Optional<String> path = files.locate(pom.path, module);
        if (path.isEmpty()) {
          String message = "module '" + module + "' is listed but has no POM in the repository";
          repository.diagnostics().warn(pom.path, 0, message);
        } else if (seen.add(path.get())) {
          pending.add(path.get());
        }
      }
    }
    return poms;
  }

  private static DeclaredModule module(
      EffectivePom pom, Map<String, List<EffectivePom>> byArtifact, DiagnosticLog diagnostics) {
    var module =
        new DeclaredModule(
            pom.artifact().contains("${") ? "" : pom.artifact(), pom.folder(), pom.path);
    module.title = pom.title();
    module.programsOfTheBuild.addAll(pom.programsOfTheBuild());
    module.description = pom.description();
    module.mainRoots.addAll(pom.mainRoots());
    module.testRoots.addAll(pom.testRoots());
    pom.platforms().stream()
        .filter(platform -> !byArtifact.containsKey(platform.artifact()))
        .forEach(
            platform ->
                module.platforms.add(
                    new Library(platform.group() + ":" + platform.artifact(), platform.version())));
    pom.encoding().ifPresent(name -> module.declareEncoding(name, diagnostics));
    for (EffectivePom.ResolvedDependency use :
        pom.dependencies(artifact -> byArtifact.getOrDefault(artifact, List.of()))) {
      // Copies of one project share their coordinates, so the nearest copy is taken.
      Optional<EffectivePom> target =
          byArtifact.getOrDefault(use.artifact(), List.of()).stream()
              .filter(candidate -> EffectivePom.mayBeSameGroup(candidate.group(), use.group()))
              .max(
                  Comparator.comparingInt(
                      candidate -> RepoPaths.sharedDepth(candidate.folder(), pom.folder())));
      if (target.isPresent()) {
        (use.testOnly() ? module.testsDependOn : module.dependsOn).add(target.get().folder());
      } else if (!use.testOnly()) {
        module.libraries.add(new Library(use.group() + ":" + use.artifact(), use.version()));
      }
    }
    return module;
  }
}
