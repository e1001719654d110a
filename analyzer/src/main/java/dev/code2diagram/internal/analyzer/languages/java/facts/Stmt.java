package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Labels, {@code synchronized} and {@code assert} leave only their contents. */
public sealed interface Stmt {
  Stmt NOTHING = new Block(List.of());

  /** Statements with a scope of their own. */
  record Block(List<Stmt> statements) implements Stmt {}

  /** Local variables. */
  record Locals(List<VariableDecl> variables) implements Stmt {}

  /** A local class, record, enum or interface. */
  record LocalType(TypeDecl type) implements Stmt {}

  /** An expression as a statement. */
  record Evaluate(Expr expression) implements Stmt {}

  /** An {@code if} with all its {@code else if}s, flat however many they are. */
  record If(List<Branch> branches, @Nullable Stmt otherwise) implements Stmt {}

  /** A condition and what it guards. */
  record Branch(Expr condition, Stmt body) {}

  /** {@code for}, {@code while} or, when it tests last, {@code do}. */
  record Loop(
      List<Stmt> start, @Nullable Expr condition, List<Expr> update, Stmt body, boolean testsLast)
      implements Stmt {}

  /** {@code for (variable : source)}. */
  record ForEach(VariableDecl variable, Expr source, Stmt body) implements Stmt {}

  /** {@code try} with resources, catch clauses and {@code finally}. */
  record Try(List<Stmt> resources, Stmt body, List<Catch> catches, @Nullable Stmt last)
      implements Stmt {}

  /** A catch clause. */
  record Catch(VariableDecl exception, Stmt body) {}

  /** A statement that does not complete normally. */
  record Jump(JumpKind kind, @Nullable Expr value) implements Stmt {}

  /** The keywords of such statements. */
  enum JumpKind {
    RETURN,
    THROW,
    YIELD,
    BREAK,
    CONTINUE
  }
}
