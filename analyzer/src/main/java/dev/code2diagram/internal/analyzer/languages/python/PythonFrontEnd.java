package dev.code2diagram.internal.analyzer.languages.python;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.shared.ImportResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.shared.TreeSitterFrontEnd;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.manifests.PythonProjectReader;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import org.treesitter.TreeSitterPython;

/** Reads Python, with the distributions that its build files declare. */
public final class PythonFrontEnd extends TreeSitterFrontEnd {
  @Override
  public String platform() {
    return Language.PYTHON.traits().platform();
  }

  @Override
  public List<BuildReader> buildReaders() {
    return List.of(new PythonProjectReader());
  }

  @Override
  protected Grammar.Tree parse(String text, String extension) {
    return new Grammar(TreeSitterPython::new).parse(text);
  }

  @Override
  protected SourceFactsReader declarationReader() {
    return new PythonFactsReader();
  }

  @Override
  protected CodeReader codeReader() {
    return new PythonCodeReader();
  }

  @Override
  protected ImportResolver importResolver(Repository repository, List<ParsedSource> sources) {
    return new PythonImportResolver(sources);
  }

  @Override
  protected boolean packagesAreGlobal() {
    return true;
  }
}
