package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.code2diagram.internal.support.English;
import java.util.List;

/**
 * One architectural difference between two versions of a codebase.
 *
 * @param name the current name of the changed element, or its last name if it was removed
 * @param domain the id of the element's domain, or of the domain in which a dependency starts; may
 *     be empty
 * @param target for a dependency, the id of the domain in which it ends; for a link, that of the
 *     service
 * @param came for a dependency, the number of type-to-type dependencies that were added
 * @param went for a dependency, the number of type-to-type dependencies that were removed
 * @param service the id of a service or outside system, or of the one at which a link starts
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
    List<Place> evidence,
    String service) {
  /** Creates a change that is not one of the running system. */
  public Change(
      Kind kind,
      Verb verb,
      String name,
      String detail,
      String domain,
      String target,
      int came,
      int went,
      List<Place> evidence) {
    this(kind, verb, name, detail, domain, target, came, went, evidence, "");
  }

  /** The kinds of element that can change, the most significant first. */
  public enum Kind {
    /** A program that is built from the repository's code. */
    SERVICE,
    /** A store, a broker, or a service that is ready-made or someone else's. */
    SYSTEM,
    LINK,
    DOMAIN,
    MODULE,
    CYCLE,
    DEPENDENCY,
    ENDPOINT,
    /** A listener, a schedule, a command or another way in that is no HTTP route. */
    ENTRY_POINT,
    TABLE,
    /** A parent POM, a bill of materials or a framework's plugin. */
    PLATFORM,
    LIBRARY,
    TYPE;

    /** Returns what reports call an element of this kind. */
    public String noun() {
      return this == SYSTEM ? "outside system" : English.word(this).replace('-', ' ');
    }

    public boolean isOfTheRunningSystem() {
      return this == SERVICE || this == SYSTEM || this == LINK;
    }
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
    /** Returns the place at which one type uses another. */
    public static Place of(TypeUsage use, boolean gone) {
      return new Place(
          use.from().name() + " → " + use.to().name(),
          use.evidence().file(),
          use.evidence().line(),
          gone);
    }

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
        evidence,
        service);
  }

  /** Returns this change as one of a service, or of a link from one service to another. */
  public Change between(String from, String to) {
    return new Change(kind, verb, name, detail, domain, to, came, went, evidence, from);
  }

  /** Returns the name for display: a type's simple name, or the full name of any other element. */
  public String shortName() {
    return kind == Kind.TYPE ? Ids.simpleOwner(name) : name;
  }
}
