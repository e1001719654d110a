package dev.code2diagram.internal.analyzer.java.bind;

/** The binders of one named class. They call each other as the syntax nests. */
final class Binder {
  final Uses uses;
  final Outline outline;
  final DeclarationBinder declarations = new DeclarationBinder(this);
  final StatementBinder statements = new StatementBinder(this);
  final ExpressionBinder expressions = new ExpressionBinder(this);
  final NameBinder names = new NameBinder(this);
  final CallBinder calls = new CallBinder(this);
  final FunctionBinder functions = new FunctionBinder(this);

  Binder(Uses uses, Outline outline) {
    this.uses = uses;
    this.outline = outline;
  }
}
