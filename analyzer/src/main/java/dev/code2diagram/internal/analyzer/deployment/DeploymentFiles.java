package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.files.DeploymentFileNames;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.project.PathConventions;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.Diagnostic;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds and reads the files for the readers of this package. Any trouble with a file becomes a note
 * and not a warning, because the code is fully analysed without it.
 */
final class DeploymentFiles {
  private static final Pattern TEST_OR_CI =
      Pattern.compile(
          "(?i)(^|[/._-])(tests?|testing|testdata|e2e|itests?|fixtures?|cypress)([/._-]|$)"
              + "|(^|[/._-])(it|ci)([/.]|$)|(^|/)(it|ci)[_-][^/]*$");

  private final ResourceFiles resources;
  private final DiagnosticLog trouble = new DiagnosticLog();
  private final Map<String, List<YamlNode>> documentsByFile = new HashMap<>();

  DeploymentFiles(ResourceFiles resources) {
    this.resources = resources;
  }

  /** Returns the files of such a name, except those for tests or CI and those copied in. */
  List<String> named(Predicate<String> fileName) {
    return resources.namedAnywhere(fileName).stream()
        .filter(path -> !TEST_OR_CI.matcher(path).find() && !PathConventions.isVendored(path))
        .toList();
  }

  List<String> yamlNamed(Predicate<String> fileName) {
    return named(name -> DeploymentFileNames.isYaml(name) && fileName.test(name));
  }

  boolean hasFile(String path) {
    return resources.hasFile(path);
  }

  boolean hasFolder(String path) {
    return resources.hasFolder(path);
  }

  /** Returns the text of a file that is known to matter, or an empty string and a note. */
  String text(String path) {
    return hasFile(path) ? resources.text(path, trouble).orElse("") : "";
  }

  /** Returns the text of a file that may be of no interest, so that trouble is not worth a note. */
  String peek(String path) {
    return resources.text(path, new DiagnosticLog()).orElse("");
  }

  List<YamlNode> documents(String path) {
    return documentsByFile.computeIfAbsent(path, file -> parse(file, text(file)));
  }

  List<YamlNode> parse(String path, String text) {
    return YamlReader.resolve(path, text, trouble);
  }

  /** Parses the YAML in a block of text, such as a patch, keeping the lines of the outer file. */
  List<YamlNode> embeddedDocuments(YamlNode block) {
    return parse(block.file(), "\n".repeat(block.line()) + block.text());
  }

  YamlNode firstDocument(String path) {
    return documents(path).stream()
        .filter(YamlNode::isMapping)
        .findFirst()
        .orElse(YamlNode.MISSING);
  }

  /**
   * Returns the path that a value names, relative to the file in which it is written. The result is
   * empty for a URL, an unknown variable and any place outside the repository.
   */
  static Optional<String> pathOf(YamlNode written) {
    return written.isScalar()
        ? resolve(RepoPaths.parent(written.file()), written.text())
        : Optional.empty();
  }

  static Optional<String> resolve(String folder, String written) {
    String path = written.replaceFirst("^\\$\\{PWD}", ".");
    return path.matches("(?s)[/~\\\\].*|.*[:$].*")
        ? Optional.empty()
        : RepoPaths.resolve(folder, path);
  }

  void note(String file, int line, String message) {
    trouble.warn(file, line, message);
  }

  void note(YamlNode place, String message) {
    note(place.file(), place.line(), message);
  }

  /** Runs the reader of one file, so that its failure does not keep the others from being read. */
  void guarded(String file, Runnable reader) {
    trouble.guarded(
        file,
        () -> {
          reader.run();
          return Optional.empty();
        });
  }

  private static String key(Diagnostic diagnostic) {
    return diagnostic.file() + ":" + diagnostic.line() + diagnostic.message();
  }

  /** Hands the notes to the model, except where another reader has already said the same. */
  void reportNotes() {
    Set<String> said = new HashSet<>();
    resources.diagnostics().diagnostics().forEach(old -> said.add(key(old)));
    for (Diagnostic note : trouble.diagnostics()) {
      if (said.add(key(note))) {
        resources.diagnostics().add(Diagnostic.info(note.file(), note.line(), note.message()));
      }
    }
  }
}
