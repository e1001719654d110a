package dev.code2diagram.internal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;

/** The two versions of a text file in which git has left conflict markers. */
record GitConflict(String ours, String theirs) {
  /** The part of the file that a line lies in. The base appears only in the diff3 style. */
  private enum Part {
    COMMON,
    OURS,
    BASE,
    THEIRS
  }

  /** Returns the two versions, or nothing if the file has no complete conflict. */
  static Optional<GitConflict> in(byte[] file) {
    String text = new String(file, UTF_8);
    if (!text.startsWith("<<<<<<< ") && !text.contains("\n<<<<<<< ")) {
      return Optional.empty();
    }
    var ours = new StringBuilder();
    var theirs = new StringBuilder();
    Part part = Part.COMMON;
    for (String line : text.lines().toList()) {
      Part next = partAfter(line, part);
      if (next == part && (part == Part.COMMON || part == Part.OURS)) {
        ours.append(line).append('\n');
      }
      if (next == part && (part == Part.COMMON || part == Part.THEIRS)) {
        theirs.append(line).append('\n');
      }
      part = next;
    }
    return part == Part.COMMON
        ? Optional.of(new GitConflict(ours.toString(), theirs.toString()))
        : Optional.empty();
  }

  List<byte[]> sides() {
    return List.of(ours.getBytes(UTF_8), theirs.getBytes(UTF_8));
  }

  private static Part partAfter(String line, Part part) {
    if (part == Part.COMMON) {
      return line.startsWith("<<<<<<< ") ? Part.OURS : part;
    } else if (part == Part.THEIRS) {
      return line.startsWith(">>>>>>> ") ? Part.COMMON : part;
    } else if (line.equals("=======")) {
      return Part.THEIRS;
    }
    return line.startsWith("||||||| ") ? Part.BASE : part;
  }
}
