package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.model.CodebaseDiff;
import java.util.Map;
import java.util.Optional;

/**
 * Where the pages go, and how the user wants them changed.
 *
 * @param repository the way up from the output folder, such as {@code ../../}; empty when that lies
 *     outside the repository
 * @param folder where the files came from, for messages
 * @param files templates, style sheets and other assets, by name
 * @param inHistory whether the site is a snapshot, with the history's index above it
 * @param since what changed since the snapshot before
 * @param hasEditor whether the site has the editor's page
 */
public record SiteOptions(
    String repository,
    String folder,
    Map<String, byte[]> files,
    boolean inHistory,
    Optional<CodebaseDiff> since,
    boolean hasEditor) {
  public static final SiteOptions USUAL =
      new SiteOptions("", "", Map.of(), false, Optional.empty(), false);

  public SiteOptions asSnapshot(Optional<CodebaseDiff> difference) {
    return new SiteOptions(
        repository.isEmpty() ? "" : "../" + repository, folder, files, true, difference, hasEditor);
  }
}
