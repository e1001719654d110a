package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the sizes and modification times of files, so that a caller can tell whether any has
 * changed.
 */
public final class FileTimestamps {
  private FileTimestamps() {}

  /**
   * Returns the size and time of a file, or of each file that an analysis of a folder would see.
   * The map is empty if the path cannot be read.
   */
  public static Map<String, String> of(Path path, String outputMarker) {
    Map<String, String> timestamps = new HashMap<>();
    try {
      Map<String, Path> files =
          Files.isDirectory(path)
              ? new FolderWalk(outputMarker, new DiagnosticLog()).run(path)
              : Map.of("", path);
      for (var file : files.entrySet()) {
        timestamps.put(
            file.getKey(),
            Files.size(file.getValue()) + " " + Files.getLastModifiedTime(file.getValue()));
      }
      return timestamps;
    } catch (IOException | InputException e) {
      return Map.of();
    }
  }
}
