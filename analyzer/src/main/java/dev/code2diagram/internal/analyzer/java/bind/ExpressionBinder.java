package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the types that an expression names, telling variables from types and packages (JLS 6.5.2).
 */
final class ExpressionBinder {
  private final DeclarationBinder declarations;
  private final Uses uses;

  ExpressionBinder(DeclarationBinder declarations, Uses uses) {
    this.declarations = declarations;
    this.uses = uses;
  }

  void bind(@Nullable Expr expression, Scope scope) {
    if (expression instanceof Expr.Name name) {
      isVariable(name, scope);
    } else if (expression instanceof Expr.Call call) {
      call(call, scope);
    } else if (expression instanceof Expr.Operation operation) {
      operation(operation, scope);
    } else if (expression instanceof Expr.Select select) {
      qualifier(select.target(), Kind.ACCESSES, select.line(), scope);
    } else if (expression instanceof Expr.Annotation annotation) {
      declarations.type(annotation.type(), Kind.ANNOTATION, scope);
      annotation.arguments().forEach(argument -> bind(argument.value(), scope));
    } else if (expression instanceof Expr.New creation) {
      creation(creation, scope);
    } else if (expression instanceof Expr.NewArray array) {
      declarations.type(array.type(), Kind.USES, scope);
      bindAll(array.operands(), scope);
    } else if (expression instanceof Expr.MethodRef reference) {
      declarations.types(reference.typeArguments(), Kind.USES, scope);
      qualifier(
          reference.target(),
          reference.name().equals("new") ? Kind.CREATES : Kind.CALLS,
          reference.line(),
          scope);
    } else if (expression instanceof Expr.Lambda lambda) {
      declarations
          .statements()
          .bind(lambda.body(), declarations.statements().declare(lambda.parameters(), scope));
    } else if (expression instanceof Expr.Switch choice) {
      choice(choice, scope);
    } else if (expression instanceof Expr.Cast cast) {
      declarations.type(cast.type(), Kind.USES, scope);
      bind(cast.value(), scope);
    } else if (expression instanceof Expr.InstanceOf test) {
      bind(test.value(), scope);
      bind(test.pattern(), scope);
    } else if (expression instanceof Expr.Match match) {
      declarations.type(match.type(), Kind.USES, scope);
      bindAll(match.components(), scope);
    } else if (expression instanceof Expr.ClassLiteral literal) {
      declarations.type(literal.type(), Kind.USES, scope);
    } else if (expression instanceof Expr.TypeName name) {
      declarations.type(name.type(), Kind.USES, scope);
    } else if (expression instanceof Expr.Self self) {
      declarations.type(self.qualifier(), Kind.USES, scope);
    }
  }

  private void bindAll(List<? extends Expr> expressions, Scope scope) {
    for (Expr expression : expressions) {
      bind(expression, scope);
    }
  }

  private boolean isVariable(Expr.Name name, Scope scope) {
    Scope.Value value = scope.variable(name.name());
    if (value instanceof Scope.Value.Field field && field.imported()) {
      uses.add(field.declaration().owner(), Kind.ACCESSES, name.line());
    }
    return value != null;
  }

  private void call(Expr.Call call, Scope scope) {
    if (call.target() != null) {
      qualifier(call.target(), Kind.CALLS, call.line(), scope);
    } else {
      Scope.Methods methods = scope.methods(call.name());
      if (methods != null && methods.imported()) {
        uses.add(methods.declaration().owner(), Kind.CALLS, call.line());
      }
    }
    declarations.types(call.typeArguments(), Kind.USES, scope);
    bindAll(call.arguments(), scope);
  }

  /** What stands before a dot or {@code ::} and must be a value or a type. */
  private void qualifier(Expr target, Kind kind, int line, Scope scope) {
    Resolution type = typeOrPackage(target, scope);
    // An unknown name that does not look like a class is a field from a library or from Lombok.
    if (type != null
        && !(type instanceof Resolution.Unknown unknown && !looksLikeClass(unknown.name()))) {
      uses.add(
          type,
          kind,
          target instanceof Expr.Name name
              ? name.line()
              : target instanceof Expr.Select select ? select.line() : line,
          scope);
    }
  }

  /** Null for a value, which is bound on the way. */
  private @Nullable Resolution typeOrPackage(Expr target, Scope scope) {
    if (target instanceof Expr.Name name) {
      return isVariable(name, scope) ? null : scope.type(name.name());
    }
    if (!(target instanceof Expr.Select select)) {
      bind(target, scope);
      return null;
    }
    Resolution qualifier = typeOrPackage(select.target(), scope);
    if (qualifier instanceof Resolution.Found owner
        && (owner.type().field(select.name()) != null
            || owner.type().memberType(select.name()) == null)) {
      uses.add(owner.type(), Kind.ACCESSES, select.line());
      return null;
    }
    return qualifier == null
        ? null
        : declarations.select(qualifier, select.name(), select.line(), scope);
  }

  private static boolean looksLikeClass(String dotted) {
    String name = dotted.substring(dotted.lastIndexOf('.') + 1);
    return !name.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && name.chars().anyMatch(Character::isLowerCase);
  }

  private void creation(Expr.New creation, Scope scope) {
    bind(creation.outer(), scope);
    declarations.types(creation.typeArguments(), Kind.USES, scope);
    bindAll(creation.arguments(), scope);
    // In outer.new Inner(), Inner is a member of outer's type and not a name in this scope.
    if (creation.outer() == null) {
      declarations.type(creation.type(), Kind.CREATES, scope);
    } else if (creation.type() instanceof TypeRef.Named named) {
      declarations.types(named.arguments(), Kind.USES, scope);
    }
    if (creation.body() != null) {
      Resolution supertype =
          creation.outer() == null
              ? scope.resolve(creation.type())
              : new Resolution.Unknown(creation.type().erased());
      declarations.bind(SourceClass.anonymous(creation.body(), scope.file(), scope, supertype));
    }
  }

  private void operation(Expr.Operation operation, Scope start) {
    List<Expr> operands = operation.operands();
    String operator = operation.operator();
    if (operator.equals("?:")) {
      bind(operands.get(0), start);
      bind(operands.get(1), Patterns.after(operands.get(0), true, start));
      bind(operands.get(2), Patterns.after(operands.get(0), false, start));
      return;
    }
    Scope scope = start;
    for (Expr operand : operands) {
      bind(operand, scope);
      if (operator.equals("&&") || operator.equals("||")) {
        scope = Patterns.after(operand, operator.equals("&&"), scope);
      }
    }
  }

  private void choice(Expr.Switch choice, Scope start) {
    bind(choice.selector(), start);
    Scope shared = start;
    for (Expr.Case option : choice.cases()) {
      Scope scope = shared;
      for (Expr label : option.labels()) {
        bind(label, scope);
        scope = Patterns.after(label, true, scope);
      }
      bind(option.guard(), scope);
      Scope after =
          declarations
              .statements()
              .bindAll(option.body(), Patterns.after(option.guard(), true, scope));
      // Cases with a colon share one block, so a local of one is in scope in the next.
      shared = option.arrow() || scope != shared ? shared : after;
    }
  }
}
