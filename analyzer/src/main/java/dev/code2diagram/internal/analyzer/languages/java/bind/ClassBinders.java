package dev.code2diagram.internal.analyzer.languages.java.bind;

/** The binders of one named class. They call each other as the syntax nests. */
final class ClassBinders {
  final DependencyRecorder uses;
  final BodyRecorder outline;
  final DeclarationBinder declarations = new DeclarationBinder(this);
  final StatementBinder statements = new StatementBinder(this);
  final ExpressionBinder expressions = new ExpressionBinder(this);
  final NameBinder names = new NameBinder(this);
  final CallBinder calls = new CallBinder(this);
  final LambdaBinder functions = new LambdaBinder(this);

  ClassBinders(DependencyRecorder uses, BodyRecorder outline) {
    this.uses = uses;
    this.outline = outline;
  }
}
