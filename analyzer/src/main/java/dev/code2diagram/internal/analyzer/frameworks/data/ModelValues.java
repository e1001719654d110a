package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.support.English;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells which table a value of JavaScript stands for, for the libraries whose models are values
 * that code passes around: a model itself, a query on it, or a record that came from it.
 */
final class ModelValues {
  private static final int MOST_DEPTH = 8;

  /** Matches the methods of a model or a query whose result belongs to the same table. */
  private static final Pattern YIELDS_RECORDS =
      Pattern.compile(
          "find\\w*|create|build|save|update|reload|(un)?scoped?|where|equals|populate|select|sort|limit|skip|session|orFail|exec|catch");

  private final IdentityHashMap<BodyStep.Invoke, String> byCreation = new IdentityHashMap<>();
  private final Map<String, String> byClass = new HashMap<>();
  private final Map<String, String> byName = new HashMap<>();

  void addCreation(BodyStep.Invoke creation, String table) {
    byCreation.put(creation, table);
  }

  void addClass(String typeId, String table) {
    byClass.put(typeId, table);
  }

  /** Adds the name under which the library registers a model. */
  void addName(String name, String table) {
    byName.putIfAbsent(name, table);
  }

  Optional<String> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns the one table that an expression may stand for, or nothing if there are several. */
  Optional<String> tableOf(@Nullable Expression expression) {
    Set<String> tables = new HashSet<>();
    collect(expression, Trail.START, new HashSet<>(), 0, tables);
    return tables.size() == 1 ? tables.stream().findFirst() : Optional.empty();
  }

  private void collect(
      @Nullable Expression expression,
      Trail trail,
      Set<Expression> seen,
      int depth,
      Set<String> tables) {
    if (expression == null || depth > MOST_DEPTH || !seen.add(expression)) {
      return;
    }
    String declared = byClass.get(expression.origin().ownType());
    if (declared != null && !expression.origin().library().isEmpty()) {
      tables.add(declared);
      return;
    }
    for (Value value : ValueTracer.trace(expression, trail)) {
      Optional<String> table = tableOfModel(value);
      table.ifPresent(tables::add);
      for (Expression source : table.isPresent() ? List.<Expression>of() : sourcesOf(value)) {
        collect(source, value.trail(), seen, depth + 1, tables);
      }
    }
  }

  private Optional<String> tableOfModel(Value value) {
    BodyStep.Invoke call = value.call();
    if (value.form() instanceof Form.Type type) {
      return Optional.ofNullable(byClass.get(type.typeId()));
    } else if (call != null) {
      return Optional.ofNullable(byCreation.get(call))
          .or(
              () ->
                  call.name().equals("model")
                      ? ClassValues.text(call.argument(0)).flatMap(this::named)
                      : Optional.empty());
    }
    if (value.form() instanceof Form.MemberAccess access && isOfARequest(access)) {
      return named(access.name()).or(() -> named(English.capitalized(access.name())));
    }
    // Models are often gathered in one object by a loop over their files.
    boolean isInARegistry =
        value.form() instanceof Form.MemberAccess access
            && byName.containsKey(access.name())
            && (access.name().matches("\\p{Lu}.*") || isRegistry(access.object(), value.trail()));
    return isInARegistry ? named(value.name()) : Optional.empty();
  }

  private static boolean isRegistry(Expression object, Trail trail) {
    return object.source().matches("(.*\\.)?(models|db)")
        || ValueTracer.trace(object, trail).stream()
            .anyMatch(value -> value.name().equals("models"));
  }

  /** Returns what a value is made from, if it belongs to the same table as that. */
  private static List<Expression> sourcesOf(Value value) {
    Form form = value.form();
    if (form instanceof Form.Call call) {
      Expression receiver = call.invoke().receiver();
      if (call.invoke().name().matches("\\p{Lu}\\w*|<init>") || receiver == null) {
        return List.of(call.callee());
      }
      return YIELDS_RECORDS.matcher(call.invoke().name()).matches() ? List.of(receiver) : List.of();
    } else if (form instanceof Form.Element element) {
      return List.of(element.collection());
    }
    // A getter is traced to its function.
    return form instanceof Form.Function getter && getter.parameters().isEmpty()
        ? getter.results()
        : List.of();
  }

  /** Middleware leaves the record that it has loaded on the request, under its model's name. */
  private static boolean isOfARequest(Form.MemberAccess access) {
    return access.object().source().matches("req(uest)?|res\\.locals|ctx\\.state");
  }
}
