package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the Kotlin files of a layout. Nothing of it is loaded for a repository without any. */
public final class KotlinLanguage {
  /** All that a file's facts depend on. */
  private record Source(String text, String name) {}

  private KotlinLanguage() {}

  public static List<ParsedFile> read(
      Repository repository,
      List<SourceFile> files,
      List<ParsedFile> java,
      ResultCache memo,
      Progress progress) {
    List<Optional<KotlinFile>> parsed =
        Workers.map(
            files,
            file -> {
              Optional<KotlinFile> result =
                  repository.findings().guarded(file.path(), () -> parse(repository, file, memo));
              progress.step();
              return result;
            });
    Map<SourceFile, KotlinFile> read = new LinkedHashMap<>();
    IntStream.range(0, files.size())
        .forEach(at -> parsed.get(at).ifPresent(file -> read.put(files.get(at), file)));
    return KotlinImportLinker.link(read, java);
  }

  private static Optional<KotlinFile> parse(
      Repository repository, SourceFile file, ResultCache memo) {
    DiagnosticLog findings = repository.findings();
    try {
      Optional<KotlinFile> parsed =
          repository
              .text(file.path(), null)
              .map(
                  text ->
                      memo.recall(
                          new Source(text, RepoPaths.name(file.path()).replaceFirst("\\.kt$", "")),
                          KotlinFile.class,
                          source -> KotlinFile.parse(source.text(), source.name())));
      parsed.ifPresent(
          own ->
              own.facts()
                  .problems()
                  .forEach(
                      problem ->
                          findings.failInPart(
                              file.path(),
                              problem.line(),
                              problem.message() + "; the rest of the file was read")));
      return parsed;
    } catch (Grammar.Unavailable e) {
      findings.failForWantOfParser(file.path(), "Kotlin");
      return Optional.empty();
    }
  }
}
