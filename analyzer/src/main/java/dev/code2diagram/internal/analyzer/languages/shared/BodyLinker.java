package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Links one file's {@link Code}: resolves its names, lists the steps of each function, and records
 * what is assigned to each variable and field. As in Java, an inline function's steps also count as
 * steps of the function in which it is written.
 */
final class BodyLinker {
  /** The operator, before an index, of an expression that is a {@link Code.LaterResult}. */
  static final String LATER_RESULT = "result ";

  /** Methods of a list that call their function once for each element. */
  private static final Set<String> ITERATING = Set.of("forEach", "map", "flatMap", "for_each");

  private static final Set<String> TRANSACTIONS = Set.of("transaction", "$transaction");

  /** Some libraries hand a transaction's callback data instead, which only the name tells apart. */
  private static final Pattern CONNECTION_NAME =
      Pattern.compile("(?i)t|em|db|prisma|\\w*(tr?x|txn|transaction|manager|client)");

  /** The words by which the languages refer to the class, or the object, around a method. */
  private static final List<String> SELF = List.of("this", "self", "Self");

  private final ParsedSource file;
  private final GlobalNames globals;
  private final LinkedBodies bodies;
  private final Map<List<Object>, SourceFacts.DeclaredMember> membersByNameAndLine =
      new HashMap<>();
  private final LinkedExpression nothing = LinkedExpression.operation("", List.of());

  BodyLinker(ParsedSource file, GlobalNames globals, LinkedBodies bodies) {
    this.file = file;
    this.globals = globals;
    this.bodies = bodies;
    file.facts
        .members()
        .forEach(member -> membersByNameAndLine.put(List.of(member.name(), member.line()), member));
  }

  Expression linkFile() {
    List<BodyStep> steps = bodies.stepsOf(bodies.ids.ofFile(file));
    bodies.addClass(globals.namesOf(file));
    return link(file.facts.code(), new LocalScope(null, new HashMap<>(), null, steps));
  }

  private LinkedExpression link(Code code, LocalScope scope) {
    if (code instanceof Code.Name || code instanceof Code.Select) {
      return name(code, scope);
    } else if (code instanceof Code.Call call) {
      return call(call, null, scope);
    } else if (code instanceof Code.Operation operation) {
      return operation.operands().isEmpty()
          ? nothing
          : LinkedExpression.operation(operation.operator(), all(operation.operands(), scope));
    } else if (code instanceof Code.StringLiteral literal) {
      return new LinkedExpression(new Form.StringLiteral(literal.text()));
    } else if (code instanceof Code.Join join) {
      return new LinkedExpression(new Form.Concatenation(all(join.parts(), scope)));
    } else if (code instanceof Code.Either either) {
      return new LinkedExpression(new Form.Alternatives(all(either.options(), scope)));
    } else if (code instanceof Code.ListLiteral list) {
      return new LinkedExpression(new Form.ListLiteral(all(list.elements(), scope)));
    } else if (code instanceof Code.ObjectLiteral literal) {
      return object(literal, scope);
    } else if (code instanceof Code.Quoted quoted) {
      LinkedExpression value = link(quoted.code(), scope);
      return (isShared(quoted.code(), value) ? standIn(value) : value).writtenAs(quoted.text());
    } else if (code instanceof Code.After after) {
      link(after.first(), scope);
      return link(after.value(), scope);
    } else if (code instanceof Code.Cast cast) {
      LinkedExpression value = link(cast.value(), scope);
      LinkedExpression typed = isShared(cast.value(), value) ? standIn(value) : value;
      typed.declaredType = staticType(cast.type(), scope);
      return typed;
    } else if (code instanceof Code.LaterResult result) {
      return LinkedExpression.operation(
          LATER_RESULT + result.index(), List.of(link(result.first(), scope)));
    } else if (code instanceof Code.Require required) {
      return globals.required(file, required);
    } else if (code instanceof Code.Function function) {
      return function(function, "", "", null, scope);
    }
    statement(code, scope);
    return nothing;
  }

  /** Tells whether other places in the code have the same expression, as they do for a variable. */
  private boolean isShared(Code code, LinkedExpression linked) {
    return linked.equals(nothing)
        || code instanceof Code.Name
        || code instanceof Code.Select
        || (code instanceof Code.After after && isShared(after.value(), linked));
  }

  /** Returns a new expression with the value of another. */
  private LinkedExpression standIn(LinkedExpression value) {
    return new LinkedExpression(
        new Form.Alternatives(value.equals(nothing) ? List.of() : List.of(value)));
  }

  private @Nullable StaticType staticType(Code type, LocalScope scope) {
    LinkedExpression self = scope.find(SELF.get(0));
    return globals.staticType(file, type, self == null ? null : self.ownType());
  }

  private List<Expression> all(List<Code> codes, LocalScope scope) {
    List<Expression> linked = new ArrayList<>(codes.size());
    codes.forEach(code -> linked.add(link(code, scope)));
    return linked;
  }

  private void statement(Code code, LocalScope scope) {
    if (code instanceof Code.Declare declaration) {
      declare(declaration, scope.isTopLevel() ? globals.namesOf(file) : null, scope);
    } else if (code instanceof Code.Assign assignment) {
      assign(assignment, scope);
    } else if (code instanceof Code.Block block) {
      all(block.statements(), scope.inner());
    } else if (code instanceof Code.TypeBody type) {
      typeBody(type, scope);
    } else if (code instanceof Code.Return returned) {
      Expression value = link(returned.value(), scope);
      if (scope.function() != null && !value.equals(nothing)) {
        scope.function().results().add(value);
      }
      scope.steps().add(new BodyStep.Return());
    } else if (code instanceof Code.Throw thrown) {
      LinkedExpression value = link(thrown.value(), scope);
      scope.steps().add(new BodyStep.Throw(thrownType(value), value.call(), thrown.line()));
    } else if (code instanceof Code.ReturnedError error) {
      scope.steps().add(new BodyStep.ReturnedError(error.name(), error.line()));
    } else if (code instanceof Code.Branch branch) {
      branch(branch, scope);
    } else if (code instanceof Code.Loop loop) {
      loop(loop, scope);
    } else if (code instanceof Code.Try attempt) {
      scope
          .steps()
          .add(
              new BodyStep.Guarded(
                  attempt.caught().stream().map(type -> caughtType(type, scope)).toList(),
                  stepsOf(attempt.body(), scope)));
      List<BodyStep.Arm> handlers = new ArrayList<>();
      attempt
          .handlers()
          .forEach(
              handler ->
                  handlers.add(new BodyStep.Arm(List.of(), "on error", stepsOf(handler, scope))));
      scope.steps().add(new BodyStep.Choice(null, handlers));
    }
  }

  /** An exception of the language itself, such as ValueError, is known by its name alone. */
  private static TypeReference thrownType(LinkedExpression value) {
    Form created = value.form() instanceof Form.Call call ? call.callee().form() : value.form();
    return created instanceof Form.LibraryName library
            && library.name().matches("(.*\\.)?\\p{Lu}\\w+")
        ? new TypeReference(library.name(), "", List.of())
        : value.type();
  }

  private TypeReference caughtType(Code type, LocalScope scope) {
    boolean isAny =
        type.equals(Code.NOTHING)
            || type.equals(new Code.Name("Exception"))
            || type.equals(new Code.Name("BaseException"));
    return isAny ? BodyStep.Guarded.ANYTHING : thrownType(link(type, scope));
  }

  private List<BodyStep> stepsOf(Code code, LocalScope scope) {
    List<BodyStep> steps = new ArrayList<>();
    link(code, scope.addingTo(steps));
    return steps;
  }

  private void branch(Code.Branch branch, LocalScope scope) {
    Expression subject =
        branch.subject().equals(Code.NOTHING) ? null : link(branch.subject(), scope);
    List<BodyStep.Arm> arms = new ArrayList<>();
    for (Code.Arm arm : branch.arms()) {
      List<Expression> tests =
          arm.test().equals(Code.NOTHING) ? List.of() : List.of(link(arm.test(), scope));
      arms.add(
          new BodyStep.Arm(tests, tests.isEmpty() ? "otherwise" : "", stepsOf(arm.body(), scope)));
    }
    scope.steps().add(new BodyStep.Choice(subject, arms));
  }

  private void loop(Code.Loop loop, LocalScope scope) {
    LinkedExpression over = link(loop.over(), scope);
    LocalScope inside = scope.inner();
    inside.names().put(loop.variable(), new LinkedExpression(new Form.Element(over)));
    boolean eachElement = !loop.variable().isEmpty();
    scope
        .steps()
        .add(
            new BodyStep.Repeat(
                over.equals(nothing) ? null : over, eachElement, stepsOf(loop.body(), inside)));
  }

  private LinkedExpression name(Code code, LocalScope scope) {
    List<String> path = GlobalNames.dottedName(code);
    LinkedExpression local = path.isEmpty() ? null : scope.find(path.get(0));
    if (!path.isEmpty() && local == null) {
      return globals.resolve(file, path);
    }
    return code instanceof Code.Select select
        ? GlobalNames.select(link(select.object(), scope), select.name())
        : Objects.requireNonNull(local);
  }

  /** Declares a member of the given file or type, or a local variable if there is no such owner. */
  private void declare(Code.Declare declaration, @Nullable LinkedType owner, LocalScope scope) {
    SourceFacts.DeclaredMember member =
        membersByNameAndLine.get(List.of(declaration.name(), declaration.line()));
    String id = member == null || owner == null ? "" : bodies.ids.ofMember(file, member);
    boolean constructs = member != null && member.kind() == Member.Kind.CONSTRUCTOR;
    LinkedExpression value =
        declaration.value() instanceof Code.Function function
            ? function(
                function,
                id,
                constructs && owner != null ? owner.id : declaration.name(),
                null,
                scope)
            : link(declaration.value(), scope);
    addDecorators(id, declaration.decorators(), value, scope);

    Expression type = globals.typeOf(file, declaration.type());
    LinkedType created = value.ownType();
    if (type == null && created != null) {
      type = created.expression;
    }
    LinkedExpression variable;
    if (owner == null) {
      variable = LinkedExpression.variable(declaration.name(), type, true);
      scope.names().put(declaration.name(), variable);
    } else {
      variable = owner.declare(constructs ? BoundMethod.CONSTRUCTOR : declaration.name(), type);
    }
    if (variable.declaredType == null && !(variable.form() instanceof LinkedType)) {
      variable.declaredType = staticType(declaration.type(), scope);
    }
    if (!value.equals(nothing)) {
      variable.assign(value);
    }
    if (declaration.value() instanceof Code.Require || declaration.value() instanceof Code.Select) {
      variable.callKey = value.callKey;
    }
  }

  private void assign(Code.Assign assignment, LocalScope scope) {
    LinkedExpression value = link(assignment.value(), scope);
    if (assignment.target() instanceof Code.Select select
        && select.object() instanceof Code.Name object
        && !SELF.contains(object.name())) {
      scope.steps().add(new BodyStep.Change(link(object, scope)));
    }
    if (value.equals(nothing)) {
      return;
    }
    LinkedType owner =
        assignment.target() instanceof Code.Select select
            ? link(select.object(), scope).ownType()
            : null;
    if (owner != null && assignment.target() instanceof Code.Select select) {
      owner.declare(select.name(), null).assign(value);
    } else if (!GlobalNames.dottedName(assignment.target()).isEmpty()) {
      link(assignment.target(), scope).assign(value);
      if (assignment.target() instanceof Code.Select select
          && value.form() instanceof Form.ListLiteral) {
        String on = String.join(".", GlobalNames.dottedName(select.object()));
        scope.steps().add(new BodyStep.Assign(select.name(), on, value, 0));
      }
    }
  }

  private LinkedType typeBody(Code.TypeBody body, LocalScope scope) {
    LinkedType type =
        scope.isTopLevel() ? globals.typeNamed(file, body.name()) : new LinkedType("");
    boolean isInModel = bodies.ids.isType(file.symbol(body.name())) && scope.isTopLevel();
    if (isInModel) {
      bodies.addClass(type);
    }
    LocalScope inside = scope.inner().addingTo(isInModel ? bodies.stepsOf(type.id) : scope.steps());
    SELF.forEach(word -> inside.names().put(word, type.self));
    LinkedExpression parent =
        type.supertypes.isEmpty() ? nothing : (LinkedExpression) type.supertypes.get(0);
    if (parent.form() instanceof Form.Variable
        && type.supertypes.size() == 1
        && type.lineage().size() > 1) {
      parent = type.lineage().get(1).expression;
    }
    inside.names().put(Code.SUPER.name(), standIn(parent).writtenAs("super"));
    addDecorators(isInModel ? type.id : "", body.decorators(), type.expression, inside);
    for (Code member : body.members()) {
      if (member instanceof Code.Declare declaration) {
        declare(declaration, type, inside);
      } else if (member instanceof Code.TypeBody nested) {
        type.members.put(nested.name(), typeBody(nested, inside).expression);
      } else {
        link(member, inside);
      }
    }
    return type;
  }

  private void addDecorators(
      String id, List<Code> decorators, Expression decorated, LocalScope scope) {
    for (Code decorator : decorators) {
      LinkedExpression expression =
          decorator instanceof Code.Call call
              ? call(call, decorated, scope)
              : link(decorator, scope);
      Code callee = decorator instanceof Code.Call call ? call.callee() : decorator;
      String name = String.join(".", GlobalNames.dottedName(callee));
      int line = decorator instanceof Code.Call call ? call.line() : 0;
      if (!id.isEmpty()) {
        bodies.decoratorsOf(id).add(new Annotation(name, line, expression));
      }
    }
  }

  /**
   * Links a function.
   *
   * @param id the id of its method, or an empty string for an inline function
   * @param handed what its first parameter is known to be given, or null
   */
  private LinkedExpression function(
      Code.Function code, String id, String name, @Nullable Form handed, LocalScope scope) {
    String exportKey =
        scope.isTopLevel() && !name.isEmpty() ? GlobalNames.defaultExportKey(file) : "";
    var function =
        new LinkedFunction(
            id,
            name,
            code,
            staticType(code.result(), scope),
            () -> bodies.callsWithKeys(name, exportKey));
    code.laterResults()
        .forEach(type -> function.laterResults.add(Optional.ofNullable(staticType(type, scope))));
    var inside = new LocalScope(scope, new HashMap<>(), function, function.body());
    LinkedExpression self = scope.find(SELF.get(0));
    if (self != null && !code.self().isEmpty()) {
      inside.names().put(code.self(), self);
    }
    for (Code.Parameter parameter : code.parameters()) {
      int index = function.parameters().size();
      Form form =
          index == 0 && handed != null
              ? handed
              : new Form.Parameter(
                  parameter.name(), globals.typeOf(file, parameter.type()), function, index);
      var linked = new LinkedExpression(form);
      linked.declaredType = staticType(parameter.type(), scope);
      function.parameters().add(linked);
      inside.names().put(parameter.name(), linked);
    }
    all(code.body(), inside);
    if (id.isEmpty()) {
      function.body().stream()
          .filter(step -> !(step instanceof BodyStep.Return))
          .forEach(scope.steps()::add);
    } else {
      bodies.addFunction(function);
    }
    return new LinkedExpression(function);
  }

  private LinkedExpression object(Code.ObjectLiteral literal, LocalScope scope) {
    LinkedExpression type =
        literal.type().equals(Code.NOTHING) ? null : link(literal.type(), scope);
    Map<String, Expression> properties = properties(literal.properties(), scope);
    LinkedType struct = type == null ? null : type.ownType();
    if (struct != null) {
      properties.forEach((name, value) -> struct.declare(name, null).assign(value));
    }
    return new LinkedExpression(new Form.ObjectLiteral(type, properties));
  }

  private Map<String, Expression> properties(List<Code.Property> properties, LocalScope scope) {
    Map<String, Expression> linked = properties.isEmpty() ? Map.of() : new LinkedHashMap<>();
    for (Code.Property property : properties) {
      linked.put(
          property.name(),
          property.value() instanceof Code.Function function
              ? storedFunction(function, property.name(), scope)
              : link(property.value(), scope));
    }
    return linked;
  }

  private LinkedExpression storedFunction(Code.Function code, String name, LocalScope scope) {
    List<BodyStep> steps = new ArrayList<>();
    LinkedExpression function = function(code, "", name, null, scope.addingTo(steps));
    scope.steps().add(new BodyStep.Stored(steps));
    return function;
  }

  /**
   * Returns what a method is known to hand to its callback: an element, or its own receiver's twin
   * within a transaction.
   */
  private static @Nullable Form handedOver(
      String method, Expression receiver, Code.Function callback) {
    if (ITERATING.contains(method)) {
      return new Form.Element(receiver);
    }
    BodyStep.Invoke before = method.equals("execute") ? receiver.call() : null;
    String opening = before == null ? method : before.name();
    if (!TRANSACTIONS.contains(opening) || callback.parameters().isEmpty()) {
      return null;
    }
    String name = callback.parameters().get(0).name();
    return CONNECTION_NAME.matcher(name).matches()
        ? new Form.Variable(name, null, new ArrayList<>(List.of(receiver)), true)
        : null;
  }

  /** A call on a class by its name, or on {@code super}, runs no override. */
  private static boolean dispatches(Code.Call call, LinkedExpression receiver) {
    return !(call.callee() instanceof Code.Select select && select.object().equals(Code.SUPER))
        && !(receiver.form() instanceof LinkedType type && receiver.equals(type.expression));
  }

  /** Links a call. If the call is a decorator, it is also given the function that it decorates. */
  private LinkedExpression call(Code.Call call, @Nullable Expression decorated, LocalScope scope) {
    LinkedExpression receiver = null;
    LinkedExpression callee;
    String name;
    if (call.callee() instanceof Code.Select select) {
      name = select.name();
      receiver = link(select.object(), scope);
      // Linking a receiver that is more than a name a second time would repeat its calls.
      callee =
          GlobalNames.dottedName(select).isEmpty()
              ? GlobalNames.select(receiver, name)
              : link(select, scope);
    } else {
      name = call.callee() instanceof Code.Name written ? written.name() : "";
      callee = link(call.callee(), scope);
    }
    List<Expression> arguments = new ArrayList<>(call.arguments().size());
    for (Code argument : call.arguments()) {
      arguments.add(
          argument instanceof Code.Function function
              ? function(
                  function,
                  "",
                  "",
                  receiver == null ? null : handedOver(name, receiver, function),
                  scope)
              : link(argument, scope));
    }
    Map<String, Expression> keywords = properties(call.keywords(), scope);
    if (decorated != null) {
      keywords = new HashMap<>(keywords);
      keywords.put(BodyStep.Invoke.DECORATED, decorated);
    }
    LinkedType created = callee.form() instanceof LinkedType type ? type : null;
    var invoke =
        new BodyStep.Invoke(
            name,
            "",
            receiver == null ? TypeReference.UNKNOWN : receiver.type(),
            receiver,
            arguments,
            created == null ? TypeReference.UNKNOWN : callee.type(),
            receiver != null && dispatches(call, receiver),
            call.line(),
            callee,
            keywords);
    var linked = new Form.Call(callee, invoke);
    scope.steps().add(invoke);
    if (!(callee.form() instanceof Form.LibraryName)) {
      bodies.addCall(created == null ? callee.callKey : created.id, linked);
    }
    return new LinkedExpression(linked);
  }
}
