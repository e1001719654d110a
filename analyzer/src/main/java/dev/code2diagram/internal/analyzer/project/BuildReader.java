package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.List;

/** Reads the build files of one build tool, without running it. */
public interface BuildReader {
  /**
   * Returns the platform whose source files this tool builds, as {@link LanguageTraits} names it.
   */
  String platform();

  /**
   * Returns the modules that this tool's files declare. A file that cannot be understood is
   * reported to the repository's diagnostic log.
   */
  List<DeclaredModule> read(Repository repository);
}
