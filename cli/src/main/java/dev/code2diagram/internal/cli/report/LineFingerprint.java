package dev.code2diagram.internal.cli.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes the {@code primaryLocationLineHash} by which GitHub follows an alert from one commit to
 * the next. It must equal the value that GitHub's upload action computes, or that action warns.
 */
public final class LineFingerprint {
  private static final int HASHED_CHARACTERS = 100;
  private static final int BASE = 37;
  private static final char END_OF_FILE = 0xFFFF;

  private LineFingerprint() {}

  /**
   * Returns the fingerprint of each line. It is a hash of the hundred characters from the line's
   * start, without spaces and tabs, and the number of times that this hash has occurred so far.
   */
  public static List<String> ofLines(String source) {
    String text =
        source.replace("\r\n", "\n").replace('\r', '\n').replaceAll("[ \t]", "") + END_OF_FILE;
    Map<Long, Integer> occurrences = new HashMap<>();
    List<String> fingerprints = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      if (start == 0 || text.charAt(start - 1) == '\n') {
        long hash = 0;
        for (int at = start; at < start + HASHED_CHARACTERS; at++) {
          hash = hash * BASE + (at < text.length() ? text.charAt(at) : 0);
        }
        fingerprints.add(Long.toHexString(hash) + ":" + occurrences.merge(hash, 1, Integer::sum));
      }
    }
    return fingerprints;
  }
}
