package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What differs from one language to the next. A new one is a reader, a resolver and a line here.
 */
enum Language {
  SCRIPT("TypeScript and JavaScript", "[cm]?[jt]sx?", "package.json"),
  PYTHON("Python", "py", "pyproject.toml setup.py requirements.txt"),
  GO("Go", "go", "go.mod"),
  RUST("Rust", "rs", "Cargo.toml");

  final String title;

  private final String extensions;
  private final String manifests;

  Language(String title, String extensions, String manifests) {
    this.title = title;
    this.extensions = extensions;
    this.manifests = manifests;
  }

  static Optional<Language> of(String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    return Stream.of(values())
        .filter(language -> extension.matches(language.extensions))
        .findFirst();
  }

  /** Where a folder has several, the first counts. */
  List<String> manifests() {
    return List.of(manifests.split(" ", -1));
  }

  Facts read(String text, String extension) {
    Grammar grammar =
        switch (this) {
          case SCRIPT -> extension.endsWith("ts") ? Grammar.TYPESCRIPT : Grammar.TSX;
          case PYTHON -> Grammar.PYTHON;
          case GO -> Grammar.GO;
          case RUST -> Grammar.RUST;
        };
    Reader reader =
        switch (this) {
          case SCRIPT -> new ScriptReader();
          case PYTHON -> new PythonReader();
          case GO -> new GoReader();
          case RUST -> new RustReader();
        };
    return reader.read(GrammarWorkarounds.parse(grammar, text), text);
  }

  Resolver resolver(Repository repository, List<Source> sources) {
    return switch (this) {
      case SCRIPT -> new ScriptResolver(repository, sources);
      case PYTHON -> new PythonResolver(sources);
      case GO -> new GoResolver(sources);
      case RUST -> new RustResolver(sources);
    };
  }
}
