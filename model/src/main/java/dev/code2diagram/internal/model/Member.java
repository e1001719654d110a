package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * A field, enum constant, method or constructor. A record's components are its fields.
 *
 * @param id {@code shop.Cart#items} or {@code shop.Cart#add(Item,int)}
 * @param file empty unless it is another than its type's, as that of a Go method may be
 * @param type the field's or the result's type as written; empty for constructors and constants
 * @param modifiers as written, and those that Java implies for members of an interface
 * @param holds for a field, the repository's types that it refers to
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Member(
    String id,
    Kind kind,
    String name,
    String file,
    int line,
    String type,
    List<Parameter> parameters,
    List<String> modifiers,
    List<String> annotations,
    String summary,
    List<Association> holds) {
  public Member {
    parameters = List.copyOf(parameters);
    modifiers = List.copyOf(modifiers);
    annotations = List.copyOf(annotations);
    holds = List.copyOf(holds);
  }

  /** The kinds of member. */
  public enum Kind {
    FIELD,
    CONSTANT,
    CONSTRUCTOR,
    METHOD
  }

  /** A parameter, with its type as written. */
  public record Parameter(String name, String type) {}

  /** A field's reference to a type of the repository, directly or through a container. */
  public record Association(String type, Multiplicity multiplicity) {}

  /** How many objects a field holds. */
  public enum Multiplicity {
    ONE,
    OPTIONAL,
    MANY
  }
}
