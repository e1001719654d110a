package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression in a parsed file. Line numbers are those of the expression's name, as javac reports
 * them.
 */
public sealed interface Expr {
  /** The operator name for Kotlin's elvis expression, {@code a ?: b}. */
  String OR_ELSE = "or else";

  /**
   * Statements used as an expression, such as Kotlin's {@code if} or {@code when}, which yield its
   * value.
   */
  record Inline(Stmt body) implements Expr {}

  /** A simple name: a variable, or the first part of a qualified type or package name. */
  record Name(String name, int line) implements Expr {}

  /** A qualified name, {@code target.name}: a field, a member type or a part of a package name. */
  record Select(Expr target, String name, int line) implements Expr {}

  /** A method call. An explicit constructor call has the name {@code this} or {@code super}. */
  record Call(
      @Nullable Expr target,
      List<TypeRef> typeArguments,
      String name,
      List<Expr> arguments,
      int line)
      implements Expr {}

  /** A method reference, {@code target::name}. The name is {@code new} for a constructor. */
  record MethodRef(Expr target, List<TypeRef> typeArguments, String name, int line)
      implements Expr {}

  /** A type before {@code ::} that cannot be mistaken for a variable, such as {@code int[]}. */
  record TypeName(TypeRef type) implements Expr {}

  /** An object creation, in full {@code outer.new Type<>(arguments) { body }}. */
  record New(
      @Nullable Expr outer,
      List<TypeRef> typeArguments,
      TypeRef type,
      boolean diamond,
      List<Expr> arguments,
      @Nullable TypeDecl body)
      implements Expr {}

  /**
   * An array creation or, if the type is null, a bare initializer {@code {…}}. The operands are its
   * sizes or elements.
   */
  record NewArray(@Nullable TypeRef type, List<Expr> operands) implements Expr {}

  /** A literal with its value; the type is a primitive's name, {@code String} or {@code null}. */
  record Literal(String type, String value) implements Expr {}

  /** A class literal, {@code Type.class}. */
  record ClassLiteral(TypeRef type) implements Expr {}

  /** The keyword {@code this} or {@code super}, optionally qualified by a class name. */
  record Self(TypeRef.@Nullable Named qualifier, boolean isSuper) implements Expr {}

  /** A cast, {@code (Type) value}. */
  record Cast(TypeRef type, Expr value) implements Expr {}

  /** A test {@code value instanceof Type}, whose pattern may declare variables. */
  record InstanceOf(Expr value, Match pattern) implements Expr {}

  /**
   * A type pattern, or a record pattern with components. The variable is null if the pattern
   * declares none.
   */
  record Match(TypeRef type, @Nullable VariableDecl variable, List<Match> components)
      implements Expr {}

  /** A lambda. A body that is a single expression is stored as a {@link Stmt.Evaluate}. */
  record Lambda(List<VariableDecl> parameters, Stmt body) implements Expr {}

  /**
   * The use of any operator, including assignment, {@code ?:} and {@code []}. A chain of the same
   * left-associative operator is one operation, so a concatenation of thousands of strings does not
   * nest.
   */
  record Operation(String operator, List<Expr> operands) implements Expr {}

  /** A switch expression. A switch statement is stored as the evaluation of one. */
  record Switch(Expr selector, List<Case> cases) implements Expr {}

  /** One case of a switch. The {@code default} case has no labels. */
  record Case(List<Expr> labels, @Nullable Expr guard, boolean arrow, List<Stmt> body) {}

  /** An annotation with its values, in the order written. */
  record Annotation(TypeRef.Named type, List<Argument> arguments) implements Expr {}

  /** One named value of an annotation. */
  record Argument(String name, Expr value) {}
}
