package dev.code2diagram.internal.analyzer.languages.typescript;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.shared.GrammarWorkarounds;
import dev.code2diagram.internal.analyzer.languages.shared.ImportResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.shared.TreeSitterFrontEnd;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.manifests.NpmReader;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;

/** Reads TypeScript and JavaScript, with the packages that npm's manifests declare. */
public final class TypeScriptFrontEnd extends TreeSitterFrontEnd {
  private static final GrammarWorkarounds WORKAROUNDS =
      new GrammarWorkarounds()
          // The grammar does not know type arguments of a tagged template, or of a dynamic import.
          .rewriting(">`", ">()`")
          .rewriting("<typeof (import\\([^()]*+\\))>\\(", "($1,")
          // Nor does it know the variance of a type parameter.
          .rewriting(
              "(?m)(?<=<|, |^\\h{1,20})(?:(?:in|out) )++(?=\\w++\\s*+(?:extends\\b|[=,>]))", "")
          .rewriting("\\bexport type \\*", "export *");

  /** The grammar needs a semicolon between generic call signatures. */
  private static final GrammarWorkarounds WITHOUT_JSX =
      WORKAROUNDS.rewriting("(?m)^(\\h++)<", "$1;<");

  /** The grammar rejects an ampersand in the text of JSX, or in an address there. */
  private static final GrammarWorkarounds WITH_JSX =
      WORKAROUNDS.rewriting(
          "(?<=\\p{L}) & (?=\\p{Ll}++[ ,.\\n<])|(?<=>[\\p{L} ]{1,80}) & (?=[\\p{L} ]++<)|(?<=>)&++(?=<)|(?<=\\w)&(?=\\w++=)",
          " ");

  @Override
  public String platform() {
    return Language.TYPESCRIPT.traits().platform();
  }

  @Override
  public List<BuildReader> buildReaders() {
    return List.of(new NpmReader());
  }

  @Override
  protected Grammar.Tree parse(String text, String extension) {
    if (ComponentScripts.isComponent(extension)) {
      return parse(ComponentScripts.of(text), ComponentScripts.hasJsx(text) ? "tsx" : "ts");
    }
    return extension.endsWith("ts")
        ? WITHOUT_JSX.parse(new Grammar(TreeSitterTypescript::new), text)
        : WITH_JSX.parse(new Grammar(TreeSitterTsx::new), text);
  }

  @Override
  protected SourceFactsReader declarationReader() {
    return new TypeScriptFactsReader();
  }

  @Override
  protected CodeReader codeReader() {
    return new TypeScriptCodeReader();
  }

  @Override
  protected ImportResolver importResolver(Repository repository, List<ParsedSource> sources) {
    return new TypeScriptImportResolver(repository, sources);
  }
}
