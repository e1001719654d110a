package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * One architectural difference between two versions of a codebase.
 *
 * @param name the current name of the changed element, or its last name if it was removed
 * @param domain the id of the element's domain, or of the domain in which a dependency starts; may
 *     be empty
 * @param target for a dependency, the id of the domain in which it ends
 * @param came for a dependency, the number of type-to-type dependencies that were added
 * @param went for a dependency, the number of type-to-type dependencies that were removed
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
  /** The kinds of element that can change, the most significant first. */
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

  /** The ways in which an element can change. A rename counts as a move. */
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
   * A place in the source that shows a change.
   *
   * @param what a short label such as "Cart → Item"; may be empty
   * @param gone whether the place is in the older version of the code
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

  public Change withRemark(String remark) {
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

  /** Returns the name for display: a type's simple name, or the full name of any other element. */
  public String shortName() {
    return kind == Kind.TYPE ? Ids.simpleOwner(name) : name;
  }
}
