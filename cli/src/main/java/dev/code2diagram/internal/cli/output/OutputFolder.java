package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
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

/** An output folder: new, empty, or one that an earlier run wrote. */
public final class OutputFolder {
  /** What tools leave in a folder that its owner still calls empty. */
  private static final Set<String> HARMLESS =
      Set.of(".DS_Store", ".gitkeep", ".keep", "Thumbs.db", "lost+found");

  private final Path folder;

  OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Checks, before any work is done, that the folder is ours to write. */
  public static OutputFolder claim(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; -o takes a folder");
    }
    if (SnapshotHistory.isAt(folder)) {
      throw new InputException(
          folder
              + " holds a history of snapshots; add to it with 'code2diagram snapshot', or name another folder with -o");
    }
    if (Files.isDirectory(folder) && !Files.exists(folder.resolve(OutputManifest.FILE_NAME))) {
      try (Stream<Path> entries = Files.list(folder)) {
        List<String> foreign =
            entries
                .map(entry -> String.valueOf(entry.getFileName()))
                .filter(name -> !HARMLESS.contains(name) && !name.startsWith(StagingFolder.PREFIX))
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

  /** Such as {@code ../../}; empty when the folder is not inside the other. */
  public static String wayUp(Path folder, Path other) {
    Path own = folder.toAbsolutePath().normalize();
    Path outer = other.toAbsolutePath().normalize();
    return own.startsWith(outer) ? "../".repeat(own.getNameCount() - outer.getNameCount()) : "";
  }

  /**
   * Replaces the earlier run's files with these and touches no other. Edits to an Excalidraw file
   * are carried over. Any other that someone has edited is kept under another name; the result says
   * which.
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
        if (present != null && !both.wrote(path, present)) {
          EditedFileBackup rescue = EditedFileBackup.of(file, present, files.get(path));
          edited.put(path, rescue);
          Optional.ofNullable(rescue.merged()).ifPresent(merged -> next.put(path, merged));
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

      // Should the run be killed from here on, the next one still knows every file as ours.
      StagingFolder.move(staging.write(both.bytes()), folder.resolve(OutputManifest.FILE_NAME));
      List<String> kept = new ArrayList<>();
      for (var file : edited.entrySet()) {
        kept.addAll(file.getValue().putAside(folder.resolve(file.getKey())));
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
      return kept;
    } catch (IOException e) {
      throw new InputException("cannot write to " + folder, e);
    }
  }

  /** An Excalidraw file as it will be once the edits to the present one are carried over. */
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

  /** That a folder, or the nearest one around it that exists, takes new files. */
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

  /** Whether a folder is a finished site rather than something to make one of. */
  public static boolean isOurs(Path folder) {
    return Files.exists(folder.resolve(OutputManifest.FILE_NAME))
        || (Files.exists(folder.resolve("index.html"))
            && Files.exists(folder.resolve("model.json")));
  }

  public static boolean hasIndex(Path folder) {
    return Files.isRegularFile(folder.resolve("index.html"));
  }
}
