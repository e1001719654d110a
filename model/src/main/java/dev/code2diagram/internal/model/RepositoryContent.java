package dev.code2diagram.internal.model;

import java.util.List;
import java.util.Optional;

/**
 * A repository's files, read on demand and from any thread. What looks like a secret is taken out.
 */
public interface RepositoryContent {
  /** A stretch of a line of source. */
  record Token(Kind kind, String text) {
    /** How it is coloured. */
    public enum Kind {
      PLAIN,
      KEYWORD,
      LITERAL,
      COMMENT,
      ANNOTATION,
      TYPE
    }
  }

  /** The paths of the documents that people wrote, the most important first. */
  default List<String> documents() {
    return List.of();
  }

  default Optional<String> document(String path) {
    return Optional.empty();
  }

  /** The lines of a source file; none when it cannot be read. */
  default List<List<Token>> source(String path) {
    return List.of();
  }

  default Optional<byte[]> bytes(String path) {
    return Optional.empty();
  }

  /** The file or folder that a link in a document names, if the repository has it. */
  default Optional<String> follow(String document, String link) {
    return Optional.empty();
  }
}
