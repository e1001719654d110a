package dev.code2diagram.internal.analyzer.languages;

import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads the source files of one platform: a language, or languages that can import each other. */
public interface FrontEnd {
  /** Returns the platform whose files it reads, as {@link LanguageTraits} names it. */
  String platform();

  /** Returns the readers of this platform's build files. */
  List<BuildReader> buildReaders();

  /**
   * Parses and links the platform's files. A file that fails is reported, and the rest are read.
   *
   * @param takenIds the ids of the types that earlier front ends found; this one adds its own
   */
  LinkedCode read(Input input, Set<String> takenIds);

  /**
   * What every front end is given.
   *
   * @param filter the user's choice of files
   * @param classpath the jars and class folders of libraries that the user named
   */
  record Input(
      Repository repository,
      ProjectLayout layout,
      PathFilter filter,
      List<Path> classpath,
      ResultCache cache,
      Progress progress) {}
}
