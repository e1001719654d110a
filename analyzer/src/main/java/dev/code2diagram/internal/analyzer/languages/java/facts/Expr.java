package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Each line is that of the name, which is where javac reports it. */
public sealed interface Expr {
  /** The operator of Kotlin's {@code a ?: b}. */
  String OR_ELSE = "or else";

  /** Statements in the place of a value, which they yield. */
  record Inline(Stmt body) implements Expr {}

  /** A variable, or the first part of a qualified type or package name. */
  record Name(String name, int line) implements Expr {}

  /** {@code target.name}: a field, a member type or a part of a package name. */
  record Select(Expr target, String name, int line) implements Expr {}

  /** A method call. An explicit constructor call has the name {@code this} or {@code super}. */
  record Call(
      @Nullable Expr target,
      List<TypeRef> typeArguments,
      String name,
      List<Expr> arguments,
      int line)
      implements Expr {}

  /** {@code target::name}; the name may be {@code new}. */
  record MethodRef(Expr target, List<TypeRef> typeArguments, String name, int line)
      implements Expr {}

  /** A type before {@code ::} that cannot be anything else, such as {@code int[]}. */
  record TypeName(TypeRef type) implements Expr {}

  /** {@code outer.new Type<>(arguments) { body }}. */
  record New(
      @Nullable Expr outer,
      List<TypeRef> typeArguments,
      TypeRef type,
      boolean diamond,
      List<Expr> arguments,
      @Nullable TypeDecl body)
      implements Expr {}

  /** An array creation, or with no type a bare {@code {…}}. The operands are sizes or elements. */
  record NewArray(@Nullable TypeRef type, List<Expr> operands) implements Expr {}

  /** A literal with its value; the type is a primitive's name, {@code String} or {@code null}. */
  record Literal(String type, String value) implements Expr {}

  /** {@code Type.class}. */
  record ClassLiteral(TypeRef type) implements Expr {}

  /** {@code this} or {@code super}, perhaps qualified. */
  record Self(TypeRef.@Nullable Named qualifier, boolean isSuper) implements Expr {}

  /** {@code (Type) value}. */
  record Cast(TypeRef type, Expr value) implements Expr {}

  /** {@code value instanceof Type}, perhaps with variables. */
  record InstanceOf(Expr value, Match pattern) implements Expr {}

  /** A type pattern, or a record pattern with components. The variable is absent when unnamed. */
  record Match(TypeRef type, @Nullable VariableDecl variable, List<Match> components)
      implements Expr {}

  /** A lambda; an expression body is a {@link Stmt.Evaluate}. */
  record Lambda(List<VariableDecl> parameters, Stmt body) implements Expr {}

  /**
   * Any operator, assignment, {@code ?:} and {@code []} included. A run of one left-associative
   * operator is one operation, so a concatenation of thousands of strings is flat.
   */
  record Operation(String operator, List<Expr> operands) implements Expr {}

  /** A switch, as an expression or evaluated as a statement. */
  record Switch(Expr selector, List<Case> cases) implements Expr {}

  /** One case; {@code default} has no labels. */
  record Case(List<Expr> labels, @Nullable Expr guard, boolean arrow, List<Stmt> body) {}

  /** An annotation with its values, in the order written. */
  record Annotation(TypeRef.Named type, List<Argument> arguments) implements Expr {}

  /** One value of an annotation. */
  record Argument(String name, Expr value) {}
}
