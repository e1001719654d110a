package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.List;

/** Reads the build files of one tool. */
public interface BuildReader {
  /** The modules that this tool's files declare. Trouble goes to the repository's findings. */
  List<DeclaredModule> read(Repository repository);
}
