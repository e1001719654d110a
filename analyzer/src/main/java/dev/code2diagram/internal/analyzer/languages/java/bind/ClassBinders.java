package dev.code2diagram.internal.analyzer.languages.java.bind;

/**
 * The set of binders that work together on one named class. They call each other as declarations,
 * statements and expressions nest.
 */
final class ClassBinders {
  final DependencyRecorder dependencies;
  final BodyRecorder recorder;
  final DeclarationBinder declarations = new DeclarationBinder(this);
  final StatementBinder statements = new StatementBinder(this);
  final ExpressionBinder expressions = new ExpressionBinder(this);
  final NameBinder names = new NameBinder(this);
  final CallBinder calls = new CallBinder(this);
  final LambdaBinder lambdas = new LambdaBinder(this);

  ClassBinders(DependencyRecorder dependencies, BodyRecorder recorder) {
    this.dependencies = dependencies;
    this.recorder = recorder;
  }
}
