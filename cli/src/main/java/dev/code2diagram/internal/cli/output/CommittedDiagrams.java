package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Checks whether the diagrams in an output folder that is committed to a repository still match the
 * code.
 */
public final class CommittedDiagrams {
  private final Path folder;
  private final List<String> paths;

  public CommittedDiagrams(Path folder) {
    this.folder = folder;
    try {
      paths =
          Files.isDirectory(folder.resolve("diagrams"))
              ? OutputManifest.filesIn(folder.resolve("diagrams")).stream()
                  .filter(name -> name.matches("[a-z0-9-]+\\.(\\w+|excalidraw\\.md)"))
                  .map(name -> "diagrams/" + name)
                  .toList()
              : List.of();
    } catch (IOException e) {
      throw new InputException("cannot read " + folder, e);
    }
    if (formats().isEmpty()) {
      throw new InputException(
          "--up-to-date takes an output folder, and " + folder + " has no diagrams");
    }
  }

  public List<OutputFormat> formats() {
    return Stream.of(OutputFormat.values())
        .filter(
            format ->
                format != OutputFormat.SLIDES
                    && paths.stream().anyMatch(path -> path.endsWith("." + format.extension)))
        .toList();
  }

  /**
   * Returns the path of each diagram that differs from the freshly drawn ones, with what is wrong.
   * A diagram that someone edited is judged by its content before the edits. One that was generated
   * but never committed is not reported as missing.
   */
  public SortedMap<String, String> staleAgainst(Map<String, byte[]> drawn) {
    SortedMap<String, String> stale = new TreeMap<>();
    try {
      OutputManifest written = OutputManifest.read(folder);
      OutputManifest now = OutputManifest.of(drawn);
      for (String path : paths) {
        byte[] fresh = drawn.get(path);
        if (fresh == null && written.paths().contains(path)) {
          stale.put(path, "is no longer drawn");
        } else if (fresh != null
            && !written.wrote(path, fresh)
            && !now.wrote(path, Files.readAllBytes(folder.resolve(path)))) {
          stale.put(path, "is out of date");
        }
      }
      drawn.keySet().stream()
          .filter(
              path ->
                  !written.paths().isEmpty()
                      && !written.paths().contains(path)
                      && !paths.contains(path))
          .forEach(path -> stale.put(path, "is missing"));
    } catch (IOException e) {
      throw new InputException("cannot read " + folder, e);
    }
    return stale;
  }
}
