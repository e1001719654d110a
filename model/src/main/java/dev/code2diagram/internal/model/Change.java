package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * One thing that differs between two codebases.
 *
 * @param name as it is now, or as it was when it is gone
 * @param domain the id of the domain that it is or was in, or for a dependency that it starts in;
 *     may be empty
 * @param target for a dependency, the id of the domain that it ends in
 * @param came for a dependency, the pairs of types that are new
 * @param went and those that are gone
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Change(
    Kind kind,
    Verb verb,
    String name,
    String detail,
    String domain,
    String target,
    int came,
    int went,
    List<Place> evidence) {
  /** What changed, the weightiest first. */
  public enum Kind {
    DOMAIN,
    MODULE,
    CYCLE,
    DEPENDENCY,
    ENDPOINT,
    TABLE,
    LIBRARY,
    TYPE
  }

  /** How. A rename is a move. */
  public enum Verb {
    ADDED,
    REMOVED,
    MOVED,
    CHANGED;

    public String sign() {
      return List.of("+", "−", "→", "~").get(List.of(values()).indexOf(this));
    }
  }

  /**
   * Where it shows.
   *
   * @param what such as "Cart → Item"; may be empty
   * @param gone whether the place is in the older code
   */
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  public record Place(String what, String file, int line, boolean gone) {
    public String fileAndLine() {
      return line > 0 ? file + ":" + line : file;
    }
  }

  public static Change of(
      Kind kind, Verb verb, String name, String detail, String domain, String file, int line) {
    return new Change(
        kind,
        verb,
        name,
        detail,
        domain,
        "",
        0,
        0,
        file.isEmpty() ? List.of() : List.of(new Place("", file, line, verb == Verb.REMOVED)));
  }

  public Change noting(String remark) {
    return new Change(
        kind,
        verb,
        name,
        detail.isEmpty() ? remark : detail + "; " + remark,
        domain,
        target,
        came,
        went,
        evidence);
  }

  /** A type by its simple name, and all else as it is. */
  public String brief() {
    return kind == Kind.TYPE ? Ids.simpleOwner(name) : name;
  }
}
