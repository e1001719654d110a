package dev.code2diagram.internal.analyzer.languages.shared;

import java.util.List;

/**
 * A statement or expression, reduced to the shapes that all languages share. Names are as written;
 * {@link BodyLinker} resolves them. A declared type is a dotted name, a {@link CollectionType}, a
 * {@link WrapperType}, a {@link GenericType}, or a {@link ListLiteral} for a tuple.
 */
public sealed interface Code {
  /** Stands for a value that is absent or of no interest, such as a number. */
  Code NOTHING = new Operation("", List.of());

  /** Stands for a method's own object, seen as its superclass. */
  Name SUPER = new Name("#super");

  record Name(String name) implements Code {}

  /** A member of a value, module or type, as in {@code order.id} or {@code users::router}. */
  record Select(Code object, String name) implements Code {}

  record StringLiteral(String text) implements Code {}

  /** Strings joined by {@code +}, a template or a format string. */
  record Join(List<Code> parts) implements Code {}

  /** A value that is one of several, as in {@code a ? b : c} or {@code a || b}. */
  record Either(List<Code> options) implements Code {}

  record ListLiteral(List<Code> elements) implements Code {}

  /**
   * An object, dictionary or struct literal.
   *
   * @param type the struct that is created, or {@link #NOTHING}
   */
  record ObjectLiteral(Code type, List<Property> properties) implements Code {}

  /** One entry of an object literal, or one keyword argument. */
  record Property(String name, Code value) {}

  /** A call of a function, method or constructor. The line is that of the called name. */
  record Call(Code callee, List<Code> arguments, List<Property> keywords, int line)
      implements Code {}

  /**
   * A module that is loaded by an expression, as in {@code require("./orders")}.
   *
   * @param givesAllNames whether the value is always the module's names, as that of {@code
   *     import()} is
   */
  record Require(String source, boolean givesAllNames) implements Code {}

  /**
   * A function's parameters and statements.
   *
   * @param self the name by which a method refers to its own object, or an empty string
   * @param result its declared result type, which may be {@link #NOTHING}
   * @param laterResults the declared types of its other results, in a language that returns several
   * @param body empty for an abstract function
   * @param isProperty whether it is read like a field
   */
  record Function(
      String self,
      List<Parameter> parameters,
      Code result,
      List<Code> laterResults,
      List<Code> body,
      boolean isProperty)
      implements Code {
    public Function(
        String self, List<Parameter> parameters, Code result, List<Code> body, boolean isProperty) {
      this(self, parameters, result, List.of(), body, isProperty);
    }

    public Function(String self, List<Parameter> parameters, Code result, List<Code> body) {
      this(self, parameters, result, body, false);
    }
  }

  /** A function's parameter with its declared type, which may be {@link #NOTHING}. */
  record Parameter(String name, Code type) {}

  /** The type of a list, set or map, whose elements or values are of the given type. */
  record CollectionType(Code element) implements Code {}

  /**
   * The type of a value that may be absent or must be unlocked, and has methods of its own for
   * that.
   */
  record WrapperType(Code content) implements Code {}

  /** A named type with its first type argument, such as {@code Repository<Order>}. */
  record GenericType(Code name, Code argument) implements Code {}

  /**
   * A value that is worked out after other code has run, as that of a conditional is after its
   * test.
   */
  record After(Code first, Code value) implements Code {}

  /** One of the results after the first, of the call whose first result a variable holds. */
  record LaterResult(Name first, int index) implements Code {}

  /** A value that the code declares to be of a type. */
  record Cast(Code value, Code type) implements Code {}

  /** A condition or collection with its text, from which the contents of strings are removed. */
  record Quoted(String text, Code code) implements Code {}

  /**
   * Any other expression, or statements that share the scope around them. Its operands are linked
   * in order.
   */
  record Operation(String operator, List<Code> operands) implements Code {}

  /** Declares a variable, constant, field or named function in the scope around it. */
  record Declare(String name, Code type, Code value, List<Code> decorators, int line)
      implements Code {
    public Declare(String name, Code value, int line) {
      this(name, NOTHING, value, List.of(), line);
    }
  }

  /** Gives a type another name. */
  record TypeAlias(String name, Code type) implements Code {}

  /** Assigns to a variable that has been declared, or to a member. */
  record Assign(Code target, Code value) implements Code {}

  /** Members of a type. Go and Rust may spread one type's members over several of these. */
  record TypeBody(String name, List<Code> supertypes, List<Code> decorators, List<Code> members)
      implements Code {}

  /** Statements in a scope of their own. */
  record Block(List<Code> statements) implements Code {}

  record Return(Code value) implements Code {}

  record Throw(Code value, int line) implements Code {}

  /**
   * A new error that a function returns, in a language whose errors are values. One without a name
   * is called "Error".
   */
  record ReturnedError(String name, int line) implements Code {}

  /**
   * An {@code if}, {@code switch} or {@code match}, of whose arms at most one runs.
   *
   * @param subject the value that is switched on, or {@link #NOTHING}
   */
  record Branch(Code subject, List<Arm> arms) implements Code {}

  /** One arm of a branch. The test of an {@code else} is {@link #NOTHING}. */
  record Arm(Code test, Code body) {}

  /**
   * A loop.
   *
   * @param variable the name that takes each element, or an empty string in a loop over a condition
   * @param over the collection or the condition
   */
  record Loop(String variable, Code over, Code body) implements Code {}

  /**
   * A {@code try} with the bodies of its handlers, and the types that they catch. {@link #NOTHING}
   * stands for all types.
   */
  record Try(Code body, List<Code> handlers, List<Code> caught) implements Code {
    /** Creates code that runs on an error which is a value, and so is never thrown. */
    public static Try onError(Code handler) {
      return new Try(NOTHING, List.of(handler), List.of());
    }
  }
}
