package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.List;

/**
 * What one file says, whatever lies around it. These facts are cached between runs. An "owner" is
 * the name of one of the file's types, or an empty string for the file itself.
 *
 * @param packageName the package that the file declares, in a language whose files do
 * @param code the file's top-level statements, with the bodies of all its functions
 * @param mainLine the line at which a program starts in this file, or 0
 * @param faultyLine the first line with a syntax error, or 0
 */
public record SourceFacts(
    String summary,
    String packageName,
    List<DeclaredType> types,
    List<DeclaredMember> members,
    List<Import> imports,
    List<Reference> references,
    Code code,
    int mainLine,
    boolean generated,
    int lines,
    int faultyLine) {

  /**
   * A class, interface, struct, trait or enum.
   *
   * @param keyword what its language calls it, if that is not the name of its kind
   */
  public record DeclaredType(
      String name,
      TypeKind kind,
      String keyword,
      int line,
      int endLine,
      boolean isPublic,
      String summary,
      List<String> supertypes) {}

  /** A function, method, field or constant. */
  public record DeclaredMember(
      String owner,
      Member.Kind kind,
      String name,
      int line,
      String type,
      List<Member.Parameter> parameters,
      boolean isPublic,
      String summary) {

    public DeclaredMember withOwner(String type) {
      return new DeclaredMember(type, kind, name, line, this.type, parameters, isPublic, summary);
    }

    boolean isFunction() {
      return kind == Member.Kind.METHOD || kind == Member.Kind.CONSTRUCTOR;
    }
  }

  /**
   * One name that an import brings in, or that the file exports under another name.
   *
   * @param source the module as written, or an empty string for the file itself
   * @param name the imported name; an empty string for the whole module; {@link #ALL} for each of
   *     its names
   * @param local what the name is called in this file, which may be empty
   * @param isOnlyAType whether the file never uses the name as a value
   */
  public record Import(String source, String name, String local, int line, boolean isOnlyAType) {
    public static final String ALL = "*";
  }

  /** The first use of a dotted name by one of the file's types, which may be a dependency. */
  public record Reference(String owner, String path, Dependency.Kind kind, int line) {}
}
