package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads the files in the folder given with {@code --template}. Text files are converted to UTF-8.
 */
public final class TemplateFolder {
  private TemplateFolder() {}

  public static Map<String, byte[]> read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "--template takes a folder, and "
              + folder
              + (Files.exists(folder) ? " is a file" : " does not exist"));
    }
    Map<String, byte[]> files = new TreeMap<>();
    try {
      for (Path file : FolderListing.entries(folder)) {
        String name = FolderListing.name(file);
        if (name.startsWith(".")) {
          continue;
        } else if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            || !name.matches("[\\w-][\\w.-]*")) {
          throw new InputException(
              file
                  + ": --template takes only plain files, named with ASCII letters, digits, '.', '_' and '-'");
        }
        files.put(
            name,
            name.matches(".*\\.(mustache|css|js)")
                ? StandaloneTextFile.text(file).getBytes(StandardCharsets.UTF_8)
                : Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + folder, e);
    }
    return files;
  }
}
