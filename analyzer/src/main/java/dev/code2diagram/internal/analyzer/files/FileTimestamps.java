package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The sizes and times of files, to tell whether any has changed. */
public final class FileTimestamps {
  private FileTimestamps() {}

  /** Of a file, or of those that a run would see in a folder. Empty for what is not there. */
  public static Map<String, String> of(Path path, String outputMarker) {
    Map<String, String> stamps = new HashMap<>();
    try {
      Map<String, Path> files =
          Files.isDirectory(path)
              ? new FolderWalk(outputMarker, new DiagnosticLog()).run(path)
              : Map.of("", path);
      for (var file : files.entrySet()) {
        stamps.put(
            file.getKey(),
            Files.size(file.getValue()) + " " + Files.getLastModifiedTime(file.getValue()));
      }
      return stamps;
    } catch (IOException | InputException e) {
      return Map.of();
    }
  }
}
