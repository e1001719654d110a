package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the types of one platform's linked expressions, and from them the function that each
 * call runs. It uses declared types, the creation of objects and the results of known functions. It
 * never guesses from a name, nor from what callers pass.
 */
final class StaticTypeFinder {
  private static final int MOST_DEPTH = 40;

  /** The methods of a collection or query that return one of its elements. */
  private static final Pattern YIELDS_ONE =
      Pattern.compile(
          "(?i)get(_mut)?|at|a?first(_mut)?|last(_mut)?|pop(left|_front|_back)?|shift|next|find(_?one\\w*)?|one(_or_none)?|latest|earliest|a?create|aget|scalar(_one\\w*)?");

  /** The methods of a collection that return one with the same elements. */
  private static final Pattern KEEPS_ELEMENTS =
      Pattern.compile(
          "(into_)?(iter|values)(_mut)?|filter|slice|sort|toSorted|reverse|rev|concat|copy|cloned?|skip|take|drain|collect|to_vec");

  /** The methods of a wrapper that return its content, or the content in another wrapper. */
  private static final Pattern KEEPS_CONTENT =
      Pattern.compile(
          "unwrap(_or\\w*)?|expect|lock|read|write|borrow(_mut)?|as_(ref|mut|deref\\w*)|cloned?|copied|take|ok(_or\\w*)?|or(_else)?|(with_)?context|map_err|filter");

  private static final Pattern OTHER_METHODS_OF_A_WRAPPER =
      Pattern.compile(
          "map(_or\\w*)?|and(_then)?|is_(some|none|ok|err)\\w*|(into_)?iter|get(_mut|_or\\w*)?|set|replace|insert|into|err|zip|transpose|flatten");

  /** The functions of libraries that are given a class, and return an instance of it. */
  private static final Pattern GIVES_AN_INSTANCE =
      Pattern.compile(
          "a?get(_object_or_404|_or_404)?|inject|resolve|cast|ForeignKey|OneToOneField");

  /**
   * The functions that declare an attribute of a mapped class. An instance has the stored value
   * there, and nothing of the library.
   */
  private static final Pattern DECLARES_AN_ATTRIBUTE =
      Pattern.compile("\\w*Field|Column|mapped_column|relationship|Relationship|ForeignKey");

  /** The attributes by which a class that a library maps to a table is queried. */
  private static final Set<String> QUERY_ATTRIBUTES = Set.of("objects", "query");

  /** The names that are no value, or that may hold any, as the members of the global object may. */
  private static final Pattern NO_TYPE =
      Pattern.compile("None|nil|undefined|global(This)?(\\..*)?");

  private final Map<Expression, Optional<StaticType>> types = new HashMap<>();
  private final Set<String> importedNames = new HashSet<>();
  private int depth;

  @Nullable StaticType of(Expression expression) {
    Optional<StaticType> known = types.get(expression);
    if (known == null && depth < MOST_DEPTH && expression instanceof LinkedExpression linked) {
      // A value that depends on itself gains nothing on the way round.
      types.put(expression, Optional.empty());
      depth++;
      known =
          Optional.ofNullable(linked.declaredType == null ? infer(linked) : linked.declaredType);
      depth--;
      types.put(expression, known);
    }
    return known == null ? null : known.orElse(null);
  }

  /** Returns the function that a call runs, or null if that is unknown or not the repository's. */
  @Nullable LinkedFunction targetOf(BodyStep.Invoke call) {
    StaticType callee = calleeOf(call);
    if (callee instanceof StaticType.Own own) {
      LinkedExpression constructor = own.type().find(BoundMethod.CONSTRUCTOR);
      callee = constructor == null ? null : functionIn(constructor);
    }
    return callee instanceof StaticType.Function function ? function.function() : null;
  }

  /**
   * Returns the type of what a call calls. Where a field and a method share a name, it is the
   * method.
   */
  @Nullable StaticType calleeOf(BodyStep.Invoke call) {
    Expression callee = Objects.requireNonNull(call.callee());
    if (callee.form() instanceof Form.MemberAccess access) {
      return member(of(access.object()), access.name(), true);
    }
    StaticType function = functionIn(callee);
    return function == null ? of(callee) : function;
  }

  /** Returns the function that an expression names, or null. */
  @Nullable LinkedFunction namedBy(Expression expression) {
    return of(expression) instanceof StaticType.Function function ? function.function() : null;
  }

  private @Nullable StaticType infer(LinkedExpression expression) {
    Form form = expression.form();
    if (form instanceof LinkedType type) {
      return new StaticType.Own(type);
    } else if (form instanceof LinkedFunction function) {
      return function.isProperty ? resultOf(function) : new StaticType.Function(function);
    } else if (form instanceof Form.LibraryName library) {
      if (library.isImported()) {
        importedNames.add(library.name());
      }
      return new StaticType.Library(library.name());
    } else if (form instanceof Form.Variable variable) {
      return common(variable.values());
    } else if (form instanceof Form.Alternatives alternatives) {
      return expression.takesFirstAlternative
          ? alternatives.options().stream()
              .map(this::of)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null)
          : common(alternatives.options());
    } else if (form instanceof Form.ListLiteral list) {
      return new StaticType.Tuple(
          list.elements().stream().map(element -> Optional.ofNullable(of(element))).toList());
    } else if (form instanceof Form.ObjectLiteral literal) {
      return literal.type() == null
          ? new StaticType.Literal(literal.properties())
          : of(literal.type());
    } else if (form instanceof Form.MemberAccess access) {
      return member(of(access.object()), access.name(), false);
    } else if (form instanceof Form.Element element) {
      return elementOf(of(element.collection()));
    } else if (form instanceof Form.Call call) {
      return resultOf(call.invoke());
    }
    return resultOfOperator(expression.operator(), expression.operands());
  }

  private @Nullable StaticType resultOfOperator(String operator, List<Expression> operands) {
    if (operator.equals("[]")) {
      StaticType indexed = of(operands.get(0));
      // Go writes the type arguments of a function like an index.
      return indexed instanceof StaticType.Function ? indexed : elementOf(indexed);
    } else if (operator.startsWith(BodyLinker.LATER_RESULT)
        && operands.get(0).form() instanceof Form.Variable first
        && !first.values().isEmpty()
        && first.values().get(0).form() instanceof Form.Call call
        && calleeOf(call.invoke()) instanceof StaticType.Function called) {
      int index = Integer.parseInt(operator.substring(BodyLinker.LATER_RESULT.length()));
      List<Optional<StaticType>> results = called.function().laterResults;
      return index < results.size() ? results.get(index).orElse(null) : null;
    }
    return null;
  }

  /** Returns the one type that all the values with a known type have, or else null. */
  private @Nullable StaticType common(List<Expression> values) {
    List<StaticType> known =
        values.stream()
            .map(this::of)
            .filter(Objects::nonNull)
            .filter(type -> !isEmptyLiteral(type))
            .distinct()
            .toList();
    return known.stream()
        .filter(type -> known.stream().allMatch(other -> includes(type, other)))
        .findFirst()
        .orElse(null);
  }

  /** An empty list or a null, as a first value, says nothing about what a variable will hold. */
  private static boolean isEmptyLiteral(StaticType type) {
    return (type instanceof StaticType.Tuple tuple && tuple.parts().isEmpty())
        || (type instanceof StaticType.Literal literal && literal.properties().isEmpty())
        || (type instanceof StaticType.Library library
            && NO_TYPE.matcher(library.name()).matches());
  }

  private static boolean includes(StaticType general, StaticType special) {
    return general.equals(special)
        || (general instanceof StaticType.Library first
            && special instanceof StaticType.Library second
            && first.name().equals(second.name()))
        || (general instanceof StaticType.Own wide
            && special instanceof StaticType.Own narrow
            && narrow.type().lineage().contains(wide.type()));
  }

  private static @Nullable StaticType elementOf(@Nullable StaticType type) {
    if (type instanceof StaticType.Collection collection) {
      return collection.element();
    } else if (type instanceof StaticType.Query query) {
      return query.element();
    } else if (type instanceof StaticType.Wrapper wrapper) {
      return elementOf(wrapper.content());
    }
    return type instanceof StaticType.Tuple tuple && tuple.parts().stream().distinct().count() == 1
        ? tuple.parts().get(0).orElse(null)
        : null;
  }

  private @Nullable StaticType member(@Nullable StaticType owner, String name, boolean isCalled) {
    if (owner instanceof StaticType.Wrapper wrapper) {
      boolean isTheWrappers =
          isCalled
              && (KEEPS_CONTENT.matcher(name).matches()
                  || OTHER_METHODS_OF_A_WRAPPER.matcher(name).matches());
      return isTheWrappers ? null : member(wrapper.content(), name, isCalled);
    } else if (owner instanceof StaticType.Own own) {
      return memberOfClass(own, name, isCalled);
    } else if (owner instanceof StaticType.Literal literal) {
      Expression property = literal.properties().get(name);
      return property == null ? null : of(property);
    } else if (owner instanceof StaticType.Tuple tuple && name.matches("\\d")) {
      int at = Integer.parseInt(name);
      return at < tuple.parts().size() ? tuple.parts().get(at).orElse(null) : null;
    } else if (owner instanceof StaticType.Query query) {
      LinkedExpression manager = query.element().type().find("objects");
      StaticType own =
          isCalled && manager != null && of(manager) instanceof StaticType.Own custom
              ? memberOfClass(custom, name, true)
              : null;
      return own instanceof StaticType.Function ? own : query;
    }
    return owner instanceof StaticType.Library library ? library.member(name) : null;
  }

  private @Nullable StaticType memberOfClass(StaticType.Own own, String name, boolean isCalled) {
    LinkedExpression member = own.type().find(name);
    String inheritedFrom = own.type().libraryAncestor();
    if (!isCalled && QUERY_ATTRIBUTES.contains(name)) {
      String library = inheritedFrom.isEmpty() ? libraryThatMadeABase(own.type()) : inheritedFrom;
      if (!library.isEmpty()
          && (member == null || name.equals("objects") || library.contains("sqlalchemy"))) {
        return new StaticType.Query(own, library);
      }
    }
    if (member != null) {
      StaticType function = isCalled ? functionIn(member) : null;
      return function == null ? of(member) : function;
    }
    // Go reaches an embedded struct by the name of its type.
    return own.type().lineage().stream()
        .skip(1)
        .filter(ancestor -> !isCalled && ancestor.id.endsWith("." + name))
        .findFirst()
        .<StaticType>map(StaticType.Own::new)
        .orElse(
            inheritedFrom.isEmpty() ? null : new StaticType.Library(inheritedFrom).member(name));
  }

  /**
   * Returns the library that made a base class at run time, as {@code db.Model} is made, or an
   * empty string.
   */
  private String libraryThatMadeABase(LinkedType type) {
    return type.lineage().stream()
        .flatMap(ancestor -> ancestor.supertypes.stream())
        .flatMap(
            base ->
                base.form() instanceof Form.Variable alias
                    ? alias.values().stream()
                    : Stream.of(base))
        .flatMap(
            base ->
                of(base) instanceof StaticType.Library library && library.name().contains(".")
                    ? Stream.of(library.name())
                    : Stream.empty())
        .findFirst()
        .orElse("");
  }

  /**
   * Returns the function that is declared under a name. Of overloads, it is the one with a body.
   */
  private static @Nullable StaticType functionIn(Expression name) {
    List<LinkedFunction> all = new ArrayList<>();
    if (name.form() instanceof Form.Variable variable) {
      for (Expression value : variable.values()) {
        if (value.form() instanceof LinkedFunction function
            && !function.methodId().isEmpty()
            && !function.isProperty) {
          all.add(function);
        }
      }
    }
    List<LinkedFunction> withBody = all.stream().filter(function -> function.hasBody).toList();
    if (withBody.isEmpty()) {
      return all.isEmpty() ? null : new StaticType.Function(all.get(0));
    }
    return withBody.stream().map(LinkedFunction::methodId).distinct().count() == 1
        ? new StaticType.Function(withBody.get(0))
        : null;
  }

  private @Nullable StaticType resultOf(LinkedFunction function) {
    return function.declaredResult == null ? common(function.results()) : function.declaredResult;
  }

  private @Nullable StaticType resultOf(BodyStep.Invoke call) {
    StaticType callee = calleeOf(call);
    StaticType receiver = call.receiver() == null ? null : of(call.receiver());
    if (callee instanceof StaticType.Function function) {
      StaticType result = resultOf(function.function());
      // An own function may stand in for the library's, and give the repository of the class that
      // it is given.
      return result instanceof StaticType.Library library && call.name().equals("getRepository")
          ? resultOfLibrary(library, call)
          : result;
    } else if (callee instanceof StaticType.Own) {
      return callee;
    } else if (receiver instanceof StaticType.Wrapper wrapper
        && KEEPS_CONTENT.matcher(call.name()).matches()) {
      return call.name().matches("unwrap.*|expect") ? wrapper.content() : wrapper;
    }
    StaticType content =
        receiver instanceof StaticType.Wrapper wrapper ? wrapper.content() : receiver;
    if (content instanceof StaticType.Collection || content instanceof StaticType.Query) {
      return resultOfCollection(content, call.name());
    } else if (content instanceof StaticType.Own
        && call.name().matches("clone|to_owned|default|unwrap|expect")) {
      return content;
    }
    return callee instanceof StaticType.Library library ? resultOfLibrary(library, call) : null;
  }

  private static @Nullable StaticType resultOfCollection(StaticType collection, String method) {
    if (YIELDS_ONE.matcher(method).matches()) {
      return elementOf(collection);
    } else if (method.matches("items|entries|enumerate")) {
      return new StaticType.Collection(
          new StaticType.Tuple(
              List.of(Optional.empty(), Optional.ofNullable(elementOf(collection)))));
    } else if (method.matches("a?(get|update)_or_create")) {
      return new StaticType.Tuple(
          List.of(Optional.ofNullable(elementOf(collection)), Optional.empty()));
    }
    boolean keepsElements =
        collection instanceof StaticType.Query
            ? !method.matches("values.*|count|aggregate|exists")
            : KEEPS_ELEMENTS.matcher(method).matches();
    return keepsElements ? collection : null;
  }

  private @Nullable StaticType resultOfLibrary(StaticType.Library library, BodyStep.Invoke call) {
    Expression first = call.argument(0);
    if (first != null && first.form() instanceof LinkedType type && first.equals(type.expression)) {
      var own = new StaticType.Own(type);
      if (GIVES_AN_INSTANCE.matcher(call.name()).matches()) {
        return own;
      } else if (call.name().matches("query|select|getRepository")) {
        // A statement that "select" makes has no connection, and a later call must run it.
        return new StaticType.Query(own, call.name().equals("select") ? "" : library.name());
      }
    } else if (first != null
        && library
            .name()
            .matches(
                "list|sorted|reversed|Array\\.from|Object\\.values|(.*\\.)?(Box|Arc|Rc)\\.(new|clone)")) {
      return of(first);
    }
    // What a built-in function returns is mostly made of its arguments, which may be of any type.
    return (library.name().contains(".") || importedNames.contains(library.name()))
            && !DECLARES_AN_ATTRIBUTE.matcher(call.name()).matches()
        ? library
        : null;
  }
}
