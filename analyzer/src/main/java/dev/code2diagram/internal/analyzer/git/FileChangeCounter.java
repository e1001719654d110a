package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.GitCheckout;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Counts how often each file was changed in the latest commits. */
final class FileChangeCounter {
  static final int MAX_COMMITS = 500;

  /**
   * A commit that changes more files than this is ignored. It is a bulk change, such as a
   * reformatting, and says nothing about any one file.
   */
  private static final int MAX_FILES_PER_COMMIT = 30;

  private FileChangeCounter() {}

  static GitCheckout.History of(RevWalk walk, RevCommit head, String folder) throws IOException {
    Map<String, List<RevCommit>> byFile = new HashMap<>();
    int read = 0;
    String since = "";
    try {
      walk.markStart(head);
      for (RevCommit commit = walk.next();
          commit != null && read < MAX_COMMITS;
          commit = walk.next()) {
        // Skip merges and the first commit, which in a shallow clone appears to add every file.
        if (commit.getParentCount() == 1) {
          for (String file : touched(walk, commit, folder)) {
            byFile.computeIfAbsent(file, key -> new ArrayList<>()).add(commit);
          }
          read++;
          since = date(commit);
        }
      }
    } catch (MissingObjectException e) {
      // The history of a partial clone ends here. The result records how many commits were read.
    }
    Map<String, GitCheckout.Churn> files = new TreeMap<>();
    byFile.forEach((file, commits) -> files.put(file, churn(commits)));
    return new GitCheckout.History(read, since, files);
  }

  static String date(RevCommit commit) {
    return LocalDate.ofInstant(Instant.ofEpochSecond(commit.getCommitTime()), ZoneOffset.UTC)
        .toString();
  }

  private static List<String> touched(RevWalk walk, RevCommit commit, String folder)
      throws IOException {
    List<String> files = new ArrayList<>();
    try (var diff = new TreeWalk(walk.getObjectReader())) {
      diff.addTree(commit.getTree());
      diff.addTree(walk.parseCommit(commit.getParent(0)).getTree());
      diff.setRecursive(true);
      diff.setFilter(
          folder.isEmpty()
              ? TreeFilter.ANY_DIFF
              : AndTreeFilter.create(PathFilter.create(folder), TreeFilter.ANY_DIFF));
      while (files.size() <= MAX_FILES_PER_COMMIT && diff.next()) {
        files.add(RepoPaths.below(folder, diff.getPathString()));
      }
    }
    return files.size() > MAX_FILES_PER_COMMIT ? List.of() : files;
  }

  private static GitCheckout.Churn churn(List<RevCommit> newestFirst) {
    long authors =
        newestFirst.stream()
            .flatMap(commit -> Stream.ofNullable(commit.getAuthorIdent()))
            .map(author -> author.getName().toLowerCase(Locale.ROOT))
            .distinct()
            .count();
    return new GitCheckout.Churn(newestFirst.size(), (int) authors, date(newestFirst.get(0)));
  }
}
