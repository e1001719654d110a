package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Workers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes the generated files to an output folder without destroying the user's own files or edits.
 * The folder must be new, empty or the output of an earlier run.
 */
public final class OutputFolder {
  /** Files that tools leave behind, and that do not stop a folder from counting as empty. */
  private static final Set<String> IGNORED_FILES =
      Set.of(".DS_Store", ".gitkeep", ".keep", "Thumbs.db", "lost+found");

  private final Path folder;

  OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Checks that the folder can safely be written, before any work is done, and returns it as an
   * output folder.
   */
  public static OutputFolder claim(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; -o takes a folder");
    }
    if (SnapshotHistory.isHistory(folder)) {
      throw new InputException(
          folder
              + " holds a history of snapshots; add to it with 'code2diagram snapshot', or name another folder with -o");
    }
    if (Files.isDirectory(folder) && !Files.exists(folder.resolve(OutputManifest.FILE_NAME))) {
      try (Stream<Path> entries = Files.list(folder)) {
        List<String> foreign =
            entries
                .map(entry -> String.valueOf(entry.getFileName()))
                .filter(
                    name -> !IGNORED_FILES.contains(name) && !name.startsWith(StagingFolder.PREFIX))
                .sorted()
                .toList();
        if (!foreign.isEmpty()) {
          throw new InputException(
              folder
                  + " holds files that code2diagram did not write ("
                  + English.list(foreign, 3)
                  + "); name a new or empty folder with -o");
        }
      } catch (IOException e) {
        throw new InputException("cannot read " + folder, e);
      }
    }
    var output = new OutputFolder(folder);
    output.requireWritable(folder.toAbsolutePath());
    return output;
  }

  /**
   * Returns the relative path from a folder up to the other, such as {@code ../../}, or an empty
   * string if the folder is not inside the other.
   */
  public static String relativePathUp(Path folder, Path other) {
    Path own = folder.toAbsolutePath().normalize();
    Path outer = other.toAbsolutePath().normalize();
    return own.startsWith(outer) ? "../".repeat(own.getNameCount() - outer.getNameCount()) : "";
  }

  /**
   * Replaces the earlier run's files with these, and leaves all other files alone. Edits to an
   * Excalidraw file are merged into its new version, and any other edited file is backed up.
   * Returns a warning for each backup.
   */
  public List<String> replaceWith(SortedMap<String, byte[]> files) {
    try (var staging = new StagingFolder(folder)) {
      OutputManifest earlier = OutputManifest.read(folder);
      OutputManifest current = OutputManifest.of(files);
      OutputManifest both = earlier.plus(current);
      Set<String> unchanged = new HashSet<>();
      Map<String, EditedFileBackup> edited = new TreeMap<>();
      Map<String, byte[]> next = new TreeMap<>(files);
      for (String path : both.paths()) {
        refuseIfForeign(path, earlier);
        Path file = folder.resolve(path);
        requireWritable(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        byte[] present = Files.exists(file) ? Files.readAllBytes(file) : null;
        // Excalidraw files are meant to be edited, so they are looked into even after a merge.
        boolean isMixedByGit = earlier.wasMergedByGit(path) && !path.contains(".excalidraw");
        if (present != null && !both.wrote(path, present) && !isMixedByGit) {
          EditedFileBackup backup = EditedFileBackup.of(file, present, files.get(path));
          edited.put(path, backup);
          Optional.ofNullable(backup.merged()).ifPresent(merged -> next.put(path, merged));
        }
        if (present != null && Arrays.equals(present, next.get(path))) {
          unchanged.add(path);
        }
      }
      Map<String, Path> staged = new TreeMap<>();
      for (var file : next.entrySet()) {
        if (!unchanged.contains(file.getKey())) {
          staged.put(file.getKey(), staging.write(file.getValue()));
        }
      }
      Path finalManifest = staging.write(current.bytes());

      // The manifest lists both the old and the new files, so that the next run recognises them all
      // if this one is killed.
      StagingFolder.move(staging.write(both.bytes()), folder.resolve(OutputManifest.FILE_NAME));
      List<String> warnings = new ArrayList<>();
      for (var file : edited.entrySet()) {
        warnings.addAll(file.getValue().copyIfNeeded(folder.resolve(file.getKey())));
      }
      for (var file : staged.entrySet()) {
        StagingFolder.move(file.getValue(), folder.resolve(file.getKey()));
      }
      for (String path : earlier.paths()) {
        if (!files.containsKey(path)) {
          Files.deleteIfExists(folder.resolve(path));
        }
      }
      StagingFolder.move(finalManifest, folder.resolve(OutputManifest.FILE_NAME));
      return warnings;
    } catch (IOException e) {
      throw new InputException("cannot write to " + folder, e);
    }
  }

  /**
   * Returns the next version of an Excalidraw file, with the user's edits to the existing file
   * merged in.
   */
  public byte[] withEdits(String path, byte[] next) {
    Path file = folder.resolve(path);
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          ? Objects.requireNonNullElse(
              EditedFileBackup.of(file, Files.readAllBytes(file), next).merged(), next)
          : next;
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /**
   * Throws unless files can be created in the folder or, if it does not exist yet, in its nearest
   * existing parent.
   */
  private void requireWritable(Path wanted) {
    Path nearest = wanted;
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      throw new InputException(
          "cannot write to "
              + folder
              + ": "
              + nearest
              + (Files.isDirectory(nearest)
                  ? " is read-only, or permission is denied"
                  : " is a file"));
    }
  }

  private void refuseIfForeign(String path, OutputManifest earlier) {
    Path target = folder;
    for (Path step : Path.of(path)) {
      target = target.resolve(step);
      if (Files.isSymbolicLink(target)) {
        throw new InputException(
            target
                + " is a symbolic link, which code2diagram does not write through; remove it or name another folder with -o");
      }
    }
    if (Files.exists(target) && !(earlier.paths().contains(path) && Files.isRegularFile(target))) {
      throw new InputException(
          target + " was not written by code2diagram; move it or name another folder with -o");
    }
  }

  /**
   * Returns the folder's list of files with their checksums, or nothing if it has none or if one of
   * them is missing or has been edited.
   */
  public Optional<String> contentsIfUntouched() {
    try {
      OutputManifest manifest = OutputManifest.read(folder);
      List<Boolean> untouched =
          Workers.map(List.copyOf(manifest.paths()), path -> isAsWritten(path, manifest));
      return untouched.isEmpty() || untouched.contains(false)
          ? Optional.empty()
          : Optional.of(new String(manifest.bytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private boolean isAsWritten(String path, OutputManifest manifest) {
    Path file = folder.resolve(path);
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && manifest.wroteExactly(path, Files.readAllBytes(file));
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns whether a folder is a generated site, as opposed to a repository to analyze. */
  public static boolean isGeneratedSite(Path folder) {
    return Files.exists(folder.resolve(OutputManifest.FILE_NAME))
        || (Files.exists(folder.resolve("index.html"))
            && Files.exists(folder.resolve("model.json")));
  }

  public static boolean hasIndex(Path folder) {
    return Files.isRegularFile(folder.resolve("index.html"));
  }
}
