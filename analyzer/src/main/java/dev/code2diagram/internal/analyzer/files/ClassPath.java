package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks and expands the library paths that the user gives with {@code --classpath}. */
public final class ClassPath {
  private ClassPath() {}

  /** Returns each class path entry and, for a folder, also the jars directly in it. */
  public static List<Path> expand(List<Path> entries) {
    List<Path> places = new ArrayList<>();
    for (Path entry : entries) {
      if (!Files.exists(entry)) {
        throw new InputException("--classpath: " + entry + " does not exist");
      }
      places.add(entry);
      FolderListing.entriesIfReadable(entry).stream()
          .filter(file -> file.toString().endsWith(".jar"))
          .forEach(places::add);
    }
    places.stream().filter(Files::isRegularFile).forEach(ClassPath::check);
    return places;
  }

  private static void check(Path jar) {
    try {
      new java.util.zip.ZipFile(jar.toFile()).close();
    } catch (IOException e) {
      throw new InputException("--classpath: cannot read " + jar + " as a jar", e);
    }
  }
}
