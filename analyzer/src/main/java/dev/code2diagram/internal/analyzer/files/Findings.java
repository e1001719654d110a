package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects, from any thread, what could not be read and what was left out on purpose. */
public final class Findings {
  private static final int EXAMPLES = 3;

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<String, SortedMap<String, Boolean>> isFolderByPathByReason = new HashMap<>();

  public synchronized void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  public void warn(String file, int line, String message) {
    add(Diagnostic.warning(file, line, message));
  }

  /** Notes a file that should have been read and could not be. */
  public void fail(String file, int line, String message) {
    add(Diagnostic.error(file, line, message));
    skipFile(file, "could not be read");
  }

  public void skipFile(String path, String reason) {
    skip(path, reason, false);
  }

  public void skipFolder(String path, String reason) {
    skip(path, reason, true);
  }

  public synchronized List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public synchronized List<Coverage.Skipped> skipped() {
    List<Coverage.Skipped> result = new ArrayList<>();
    isFolderByPathByReason.forEach(
        (reason, paths) -> {
          int folders = Collections.frequency(paths.values(), true);
          result.add(
              new Coverage.Skipped(
                  reason,
                  paths.size() - folders,
                  folders,
                  paths.keySet().stream().limit(EXAMPLES).toList()));
        });
    return result;
  }

  private synchronized void skip(String path, String reason, boolean folder) {
    isFolderByPathByReason.computeIfAbsent(reason, key -> new TreeMap<>()).put(path, folder);
  }
}
