package dev.code2diagram.internal.model;

import java.util.List;
import java.util.Optional;

/**
 * Gives access to a repository's files, on demand and from any thread. Text that looks like a
 * secret is redacted.
 */
public interface RepositoryContent {
  /** A piece of a source line that syntax highlighting shows in one colour. */
  record Token(Kind kind, String text) {
    /** The categories of syntax highlighting. */
    public enum Kind {
      PLAIN,
      KEYWORD,
      LITERAL,
      COMMENT,
      ANNOTATION,
      TYPE
    }
  }

  /**
   * Returns the paths of the repository's own documents, such as its README, the most important
   * first.
   */
  default List<String> documents() {
    return List.of();
  }

  default Optional<String> document(String path) {
    return Optional.empty();
  }

  /**
   * Returns the lines of a source file as highlighted tokens, or an empty list if the file cannot
   * be read.
   */
  default List<List<Token>> source(String path) {
    return List.of();
  }

  default Optional<byte[]> bytes(String path) {
    return Optional.empty();
  }

  /**
   * Returns the path of the file or folder that a link in a document points to, if the repository
   * has it.
   */
  default Optional<String> resolveLink(String document, String link) {
    return Optional.empty();
  }
}
