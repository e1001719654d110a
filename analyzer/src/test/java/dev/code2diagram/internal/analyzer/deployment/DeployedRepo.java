package dev.code2diagram.internal.analyzer.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A repository of deployment files that a test writes to disk. */
final class DeployedRepo {
  private final Path root;

  DeployedRepo(Path root) {
    this.root = root;
  }

  DeployedRepo file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  DeployedRepo file(String path, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.write(root.resolve(path), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ResourceFiles resources() {
    return new ResourceFiles(
        Repository.open(root, ".marker", new DiagnosticLog()), List.of(), List.of());
  }

  Deployment read() {
    return DeploymentReader.read(resources());
  }

  Workload workload(String name) {
    List<Workload> found =
        read().workloads().stream().filter(one -> one.name().equals(name)).toList();
    assertEquals(1, found.size(), found::toString);
    return found.get(0);
  }

  List<String> names(Predicate<Workload> wanted) {
    return read().workloads().stream().filter(wanted).map(Workload::name).toList();
  }

  List<String> names() {
    return names(workload -> true);
  }

  Map<String, String> environment(String name) {
    return workload(name).environment().stream()
        .collect(Collectors.toMap(Variable::name, Variable::value));
  }

  /** Returns each address as "tool path > address". */
  List<String> addresses() {
    return read().addresses().stream()
        .map(found -> (found.tool() + " " + found.path()).strip() + " > " + found.address())
        .toList();
  }

  /** Returns the place of each note, and checks that none would make a strict run fail. */
  List<String> notes() {
    ResourceFiles resources = resources();
    DeploymentReader.read(resources);
    List<Diagnostic> notes = resources.diagnostics().diagnostics();
    notes.forEach(note -> assertEquals(Diagnostic.Severity.INFO, note.severity()));
    assertEquals(List.of(), resources.diagnostics().incomplete());
    return notes.stream().map(note -> note.file() + ":" + note.line()).sorted().toList();
  }
}
