package dev.code2diagram.internal.analyzer.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows an expression back to where its value may come from: through variables, imports, fields,
 * parameters, returned values and loops over lists. It ignores the order of assignments and does a
 * bounded amount of work, so it may give several origins, or stop at something unknown.
 */
public final class ValueTracer {
  private static final int MOST_STEPS = 4_000;
  private static final int MOST_DEPTH = 40;
  private static final int MOST_NESTED_CALLS = 5;

  /** A function with more callers is a general helper, and its parameters may be anything. */
  private static final int MOST_CALLERS = 200;

  private final Set<Object> inProgress = new HashSet<>();
  private int steps;
  private int depth;

  private ValueTracer() {}

  public static List<Value> trace(Expression expression, Trail trail) {
    return new ValueTracer().values(expression, trail);
  }

  /** Returns the values of a property of an object, such as an option of a call. */
  public static List<Value> property(Expression object, String name, Trail trail) {
    return new ValueTracer().members(object, name, trail);
  }

  /** Returns the elements of a list, or the value itself if it is not a list. */
  public static List<Value> elements(Value value) {
    return value.form() instanceof Form.ListLiteral list
        ? list.elements().stream()
            .flatMap(element -> trace(element, value.trail()).stream())
            .toList()
        : List.of(value);
  }

  /**
   * Returns the names of the library's classes or functions that a value was made by or is declared
   * as. For an instance of one of the repository's classes, these are the classes that it extends.
   */
  public static List<String> libraryTypes(Value value) {
    return new ValueTracer().typesOf(value, 0);
  }

  private List<String> typesOf(Value value, int generations) {
    Form form = value.form();
    List<Expression> types;
    if (form instanceof Form.Call call) {
      types = List.of(call.callee());
    } else if (form instanceof Form.Type type) {
      types = type.supertypes();
    } else {
      types = Stream.ofNullable(declaredType(form)).toList();
    }
    List<String> names = new ArrayList<>();
    for (Expression type : types) {
      for (Value found : values(type, value.trail())) {
        if (found.form() instanceof Form.LibraryName library) {
          names.add(library.name());
        } else if (found.form() instanceof Form.Type && generations < MOST_NESTED_CALLS) {
          names.addAll(typesOf(found, generations + 1));
        }
      }
    }
    return names;
  }

  private List<Value> values(Expression expression, Trail trail) {
    Form form = expression.form();
    List<Value> found = List.of();
    if (++steps < MOST_STEPS && depth < MOST_DEPTH) {
      // A variable that is assigned from itself gains no further origin on the way round.
      List<Object> key = List.of(expression, trail.calls());
      if (!inProgress.add(key)) {
        return List.of();
      }
      depth++;
      found = follow(expression, form, trail);
      depth--;
      inProgress.remove(key);
    }
    return found.isEmpty() ? List.of(new Value(expression, form, trail)) : found;
  }

  /** Returns nothing where the expression is an origin itself. */
  private List<Value> follow(Expression expression, Form form, Trail trail) {
    if (form instanceof Form.Variable variable) {
      List<Value> own = variable.isLocal() ? List.of() : fieldOfReceiver(expression, trail);
      return own.isEmpty()
          ? all(variable.values(), variable.isLocal() ? trail : trail.leaving(0))
          : own;
    } else if (form instanceof Form.Alternatives alternatives) {
      return all(alternatives.options(), trail);
    } else if (form instanceof Form.MemberAccess access) {
      return members(access.object(), access.name(), trail);
    } else if (form instanceof Form.Parameter parameter) {
      return arguments(parameter, trail);
    } else if (form instanceof Form.Element element) {
      return elementsOf(expression, element.collection(), trail);
    }
    return form instanceof Form.Call call ? results(call, trail) : List.of();
  }

  /**
   * Returns what a field holds in the object on which the entered method was called. This keeps
   * apart the instances of a class that wraps a value. It returns nothing unless the creation of
   * each possible object is found.
   */
  private List<Value> fieldOfReceiver(Expression field, Trail trail) {
    int last = trail.calls().size() - 1;
    Expression receiver = last < 0 ? null : trail.calls().get(last).call().invoke().receiver();
    if (receiver == null
        || !(field.form() instanceof Form.Variable variable)
        || !differsByObject(variable)) {
      return List.of();
    }
    List<Value> found = new ArrayList<>();
    for (Value object : values(receiver, trail.leaving(last))) {
      List<Value> given = givenAtCreation(object, field, variable);
      if (given.isEmpty()) {
        return List.of();
      }
      found.addAll(given);
    }
    return found;
  }

  private static boolean differsByObject(Form.Variable field) {
    return field.values().stream().noneMatch(Expression::isFunction)
        && (field.values().size() > 1
            || field.values().stream().anyMatch(value -> value.form() instanceof Form.Parameter));
  }

  /** Returns the values that a struct literal or a constructor's call gives to a field. */
  private List<Value> givenAtCreation(Value object, Expression field, Form.Variable variable) {
    Expression created =
        object.form() instanceof Form.Call call ? call.callee() : declaredType(object.form());
    if (created == null
        || !(created.form() instanceof Form.Type type)
        || !type.member(variable.name()).contains(field)) {
      return List.of();
    } else if (object.form() instanceof Form.ObjectLiteral literal) {
      Expression given = literal.properties().get(variable.name());
      return given == null ? List.of() : values(given, object.trail());
    }
    for (Value constructor : all(type.member(BoundMethod.CONSTRUCTOR), Trail.START)) {
      if (constructor.form() instanceof Form.Function function
          && object.form() instanceof Form.Call call) {
        return all(variable.values(), object.trail().entering(new Trail.Frame(function, call)));
      }
    }
    return List.of();
  }

  private List<Value> all(List<Expression> expressions, Trail trail) {
    List<Value> found = new ArrayList<>();
    expressions.forEach(expression -> found.addAll(values(expression, trail)));
    return found;
  }

  private List<Value> members(Expression object, String name, Trail trail) {
    // A parameter's declared class says enough, and spares the search for all its callers.
    List<Value> found = new ArrayList<>();
    if (object.form() instanceof Form.Parameter parameter) {
      found.addAll(membersOfType(parameter.declaredType(), name, trail));
    }
    if (!found.isEmpty()) {
      return found;
    }
    for (Value owner : values(object, trail)) {
      Form form = owner.form();
      if (form instanceof Form.ObjectLiteral literal && literal.properties().containsKey(name)) {
        found.addAll(values(literal.properties().get(name), owner.trail()));
      } else if (form instanceof Form.ListLiteral list && name.matches("\\d")) {
        found.addAll(
            all(
                list.elements().stream().skip(Integer.parseInt(name)).limit(1).toList(),
                owner.trail()));
      } else if (form instanceof Form.LibraryName library) {
        var member = new Form.LibraryName(library.name() + "." + name, library.isImported());
        found.add(new Value(owner.origin(), member, owner.trail()));
      } else if (form instanceof Form.Type type) {
        // A method that names its own object keeps the call through which it was entered.
        found.addAll(
            all(
                type.member(name),
                owner.origin().equals(object) ? owner.trail() : owner.trail().leaving(0)));
      } else {
        Expression type =
            form instanceof Form.Call creation ? creation.callee() : declaredType(form);
        found.addAll(membersOfType(type, name, owner.trail()));
      }
    }
    return found.isEmpty() ? membersOfType(declaredType(object.form()), name, trail) : found;
  }

  private List<Value> membersOfType(@Nullable Expression type, String name, Trail trail) {
    if (type != null && type.form() instanceof Form.Variable) {
      // A class that is imported with "require" is the value of a variable.
      List<Value> found = new ArrayList<>();
      for (Value value : values(type, trail)) {
        if (value.form() instanceof Form.Type own) {
          found.addAll(all(own.member(name), trail.leaving(0)));
        }
      }
      return found;
    }
    return type != null && type.form() instanceof Form.Type own
        ? all(own.member(name), trail.leaving(0))
        : List.of();
  }

  private static @Nullable Expression declaredType(Form form) {
    if (form instanceof Form.Variable variable) {
      return variable.declaredType();
    } else if (form instanceof Form.ObjectLiteral literal) {
      return literal.type();
    }
    return form instanceof Form.Parameter parameter ? parameter.declaredType() : null;
  }

  /**
   * Takes the argument of the call that was entered, or else that of each call in the repository.
   */
  private List<Value> arguments(Form.Parameter parameter, Trail trail) {
    Form.Function function = parameter.function();
    for (int at = trail.calls().size() - 1; at >= 0; at--) {
      if (trail.calls().get(at).function().equals(function)) {
        return argument(trail.calls().get(at).call(), parameter, trail.leaving(at));
      }
    }
    List<Value> found = new ArrayList<>();
    List<Form.Call> candidates = function.callsOfItsName();
    for (Form.Call call : candidates.size() > MOST_CALLERS ? List.<Form.Call>of() : candidates) {
      if (trail.allows(function, call) && invokes(call, function)) {
        found.addAll(argument(call, parameter, trail.leaving(0).choosing(function, call)));
      }
    }
    return found;
  }

  private boolean invokes(Form.Call call, Form.Function function) {
    for (Value callee : values(call.callee(), Trail.START)) {
      boolean constructs =
          callee.form() instanceof Form.Type type
              && type.member(BoundMethod.CONSTRUCTOR).stream()
                  .anyMatch(own -> own.form().equals(function));
      if (constructs || callee.form().equals(function)) {
        return true;
      }
    }
    return false;
  }

  private List<Value> argument(Form.Call call, Form.Parameter parameter, Trail trail) {
    Expression argument = call.invoke().argument(parameter.index(), parameter.name());
    return argument == null ? List.of() : values(argument, trail);
  }

  private List<Value> elementsOf(Expression variable, Expression collection, Trail trail) {
    List<Value> found = new ArrayList<>();
    for (Value value : values(collection, trail)) {
      if (value.form() instanceof Form.ListLiteral list) {
        for (Expression element : list.elements()) {
          if (value.trail().allows(variable, element)) {
            found.addAll(values(element, value.trail().choosing(variable, element)));
          }
        }
      }
    }
    return found;
  }

  private List<Value> results(Form.Call call, Trail trail) {
    List<Value> found = new ArrayList<>();
    if (trail.calls().size() < MOST_NESTED_CALLS) {
      for (Value callee : values(call.callee(), trail)) {
        if (callee.form() instanceof Form.Function function) {
          found.addAll(all(function.results(), trail.entering(new Trail.Frame(function, call))));
        }
      }
    }
    return found;
  }
}
