package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement in a parsed file. Of labelled, {@code synchronized} and {@code assert} statements
 * only the contents are kept.
 */
public sealed interface Stmt {
  Stmt NOTHING = new Block(List.of());

  /** A block of statements, which has its own scope. */
  record Block(List<Stmt> statements) implements Stmt {}

  /** A declaration of one or more local variables. */
  record Locals(List<VariableDecl> variables) implements Stmt {}

  /** A declaration of a local class, record, enum or interface. */
  record LocalType(TypeDecl type) implements Stmt {}

  /** An expression used as a statement. */
  record Evaluate(Expr expression) implements Stmt {}

  /** An {@code if} statement with all its {@code else if} branches in one flat list. */
  record If(List<Branch> branches, @Nullable Stmt otherwise) implements Stmt {}

  /** One branch of an {@code if}: a condition and the statement that runs when it holds. */
  record Branch(Expr condition, Stmt body) {}

  /** A {@code for} or {@code while} loop, or a {@code do} loop if {@code testsLast} is set. */
  record Loop(
      List<Stmt> start, @Nullable Expr condition, List<Expr> update, Stmt body, boolean testsLast)
      implements Stmt {}

  /** An enhanced for loop, {@code for (variable : source)}. */
  record ForEach(VariableDecl variable, Expr source, Stmt body) implements Stmt {}

  /** A {@code try} statement. Its {@code finally} block, if any, is {@code last}. */
  record Try(List<Stmt> resources, Stmt body, List<Catch> catches, @Nullable Stmt last)
      implements Stmt {}

  /** A catch clause. */
  record Catch(VariableDecl exception, Stmt body) {}

  /**
   * A statement that transfers control, such as {@code return} or {@code throw}, with its value if
   * it has one.
   */
  record Jump(JumpKind kind, @Nullable Expr value) implements Stmt {}

  /** The keyword of a {@link Jump} statement. */
  enum JumpKind {
    RETURN,
    THROW,
    YIELD,
    BREAK,
    CONTINUE
  }
}
