package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.List;

/**
 * What one file says, whatever lies around it. An owner is the name of a type of the file, or empty
 * for the file itself.
 *
 * @param faultyLine the first with a syntax error, or 0
 */
record Facts(
    String summary,
    List<Declared> types,
    List<Part> parts,
    List<Import> imports,
    List<Mention> mentions,
    List<Web> web,
    boolean generated,
    int lines,
    int faultyLine) {
  /**
   * A class, interface, struct, trait or enum.
   *
   * @param keyword what its language calls it, where that is not the name of its kind; else empty
   */
  record Declared(
      String name,
      TypeKind kind,
      String keyword,
      int line,
      int endLine,
      boolean isPublic,
      String summary,
      List<String> supertypes) {}

  /** A function, field or constant. */
  record Part(
      String owner,
      Member.Kind kind,
      String name,
      int line,
      String type,
      List<Member.Parameter> parameters,
      boolean isPublic,
      String summary) {}

  /**
   * One name that an import brings in, or that the file offers under another.
   *
   * @param source as written; empty for the file itself
   * @param name empty for the whole module, and {@link #ALL} for each of its names
   * @param local what it is called here; may be empty
   */
  record Import(String source, String name, String local, int line) {
    static final String ALL = "*";
  }

  /** A dotted name in the code. */
  record Mention(String owner, String path, Dependency.Kind kind, int line) {}

  /**
   * Something that bears on entry points or HTTP.
   *
   * @param router the variable or function that collects routes; a local one is {@code
   *     function/variable}
   * @param path with <code>${NAME}</code> for each part that is not written there
   * @param target the handler or the mounted router as a dotted name; empty for none
   * @param owner with {@code part}, the member that it stands in
   */
  record Web(
      Kind kind,
      String router,
      String method,
      String path,
      String target,
      String owner,
      String part,
      int line) {
    /** A prefix is a router's own, and a constant's name is its target. */
    enum Kind {
      ROUTE,
      MOUNT,
      REMOUNT,
      PREFIX,
      REQUEST,
      CONSTANT,
      MAIN
    }
  }
}
