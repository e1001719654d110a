package dev.code2diagram.internal.analyzer.languages.rust;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.shared.GrammarWorkarounds;
import dev.code2diagram.internal.analyzer.languages.shared.ImportResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.shared.TreeSitterFrontEnd;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.manifests.CargoReader;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import org.treesitter.TreeSitterRust;

/** Reads Rust, with the crates that Cargo's manifests declare. */
public final class RustFrontEnd extends TreeSitterFrontEnd {
  /**
   * The grammar takes a variable named {@code raw} for a keyword, and lacks {@code unsafe extern}
   * and the public types of an {@code extern} block.
   */
  private static final GrammarWorkarounds WORKAROUNDS =
      new GrammarWorkarounds()
          .rewriting("&raw\\b(?! const | mut )", "&raw_")
          .rewriting("(\\bpub(?:\\([\\w: ]++\\))? )type (?=\\w++;)", "$1struct ")
          // It rejects attributes in some places. Those for lints say nothing that we need.
          .rewriting("#\\[(?:allow|expect|warn|deny)\\([^\\]\\n]*+]", "")
          .rewriting("\\bunsafe (?=extern \"[^\"]*+\" \\{)", "");

  @Override
  public String platform() {
    return Language.RUST.traits().platform();
  }

  @Override
  public List<BuildReader> buildReaders() {
    return List.of(new CargoReader());
  }

  @Override
  protected Grammar.Tree parse(String text, String extension) {
    return WORKAROUNDS.parse(new Grammar(TreeSitterRust::new), InlineTests.removeFrom(text));
  }

  @Override
  protected SourceFactsReader declarationReader() {
    return new RustFactsReader();
  }

  @Override
  protected CodeReader codeReader() {
    return new RustCodeReader();
  }

  @Override
  protected ImportResolver importResolver(Repository repository, List<ParsedSource> sources) {
    return new RustImportResolver(sources);
  }
}
