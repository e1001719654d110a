package dev.code2diagram.internal.analyzer.languages.go;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.shared.GrammarWorkarounds;
import dev.code2diagram.internal.analyzer.languages.shared.ImportResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.shared.TreeSitterFrontEnd;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.manifests.GoModuleReader;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import org.treesitter.TreeSitterGo;

/** Reads Go, with the modules that {@code go.mod} files declare. */
public final class GoFrontEnd extends TreeSitterFrontEnd {
  /**
   * The grammar expects a type in {@code new(…)}, but since Go 1.26 any expression may stand there.
   */
  private static final GrammarWorkarounds WORKAROUNDS =
      new GrammarWorkarounds()
          .rewriting(
              "(?<![.\\w])new\\((?![\\p{L}_*\\[][\\w.*\\[\\]]*+\\)|(?:struct|interface|func|chan)\\b)",
              "new_(");

  @Override
  public String platform() {
    return Language.GO.traits().platform();
  }

  @Override
  public List<BuildReader> buildReaders() {
    return List.of(new GoModuleReader());
  }

  @Override
  protected Grammar.Tree parse(String text, String extension) {
    return WORKAROUNDS.parse(new Grammar(TreeSitterGo::new), text);
  }

  @Override
  protected SourceFactsReader declarationReader() {
    return new GoFactsReader();
  }

  @Override
  protected CodeReader codeReader() {
    return new GoCodeReader();
  }

  @Override
  protected ImportResolver importResolver(Repository repository, List<ParsedSource> sources) {
    return new GoImportResolver(sources);
  }

  @Override
  protected boolean implementsImplicitly() {
    return true;
  }

  @Override
  protected boolean foldersAreNamespaces() {
    return true;
  }
}
