package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports the tables of paths and handlers through which a program dispatches requests itself. */
final class UnreadRouteTables {
  private static final int FEWEST_ROWS = 3;

  /** Only variables with such a name are looked at, since tracing all of them would take long. */
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*(routes|endpoints|handlers)");

  /** Tells a request's handler from a page of a router in the browser. */
  private static final Pattern REQUEST_PARAMETER =
      Pattern.compile("req|request|.*(Request|ResponseWriter)");

  private UnreadRouteTables() {}

  static void report(RecogniserContext context, Recognition found) {
    if (found.routes().isEmpty()) {
      return;
    }
    Set<String> listed =
        found.routes().stream().map(route -> route.handler().id()).collect(Collectors.toSet());
    for (BoundType type : context.program().types()) {
      if (type.model().kind() != TypeKind.FILE
          || type.asValue().isEmpty()
          || !(type.asValue().get(0).form() instanceof Form.Type file)) {
        continue;
      }
      for (String name : file.memberNames()) {
        List<BoundMethod> handlers =
            TABLE_NAME.matcher(name).matches()
                ? handlersIn(context.program(), file.member(name))
                : List.of();
        if (handlers.size() >= FEWEST_ROWS
            && handlers.stream().map(BoundMethod::id).noneMatch(listed::contains)) {
          int line =
              type.fields().stream()
                  .filter(field -> field.name().equals(name))
                  .mapToInt(BoundVariable::line)
                  .findFirst()
                  .orElse(0);
          context
              .resources()
              .diagnostics()
              .reportGap(
                  Diagnostic.Subject.ROUTES,
                  type.model().file(),
                  line,
                  "the table "
                      + name
                      + " pairs paths with handlers, such as "
                      + handlers.get(0).name()
                      + ", and these routes are not listed");
        }
      }
    }
  }

  /** Returns the handlers of those rows of a table that also hold a path. */
  private static List<BoundMethod> handlersIn(Program program, List<Expression> table) {
    List<BoundMethod> handlers = new ArrayList<>();
    for (Value row :
        traced(table).stream().flatMap(list -> ValueTracer.elements(list).stream()).toList()) {
      List<Value> cells =
          row.form() instanceof Form.ObjectLiteral literal
              ? traced(literal.properties().values())
              : List.of();
      if (cells.stream()
          .anyMatch(
              cell ->
                  cell.form() instanceof Form.StringLiteral path && path.text().startsWith("/"))) {
        for (Value cell : cells) {
          if (cell.form() instanceof Form.Function function) {
            program
                .method(function.methodId())
                .filter(UnreadRouteTables::takesARequest)
                .ifPresent(handlers::add);
          }
        }
      }
    }
    return handlers;
  }

  private static List<Value> traced(Collection<Expression> expressions) {
    return expressions.stream()
        .flatMap(expression -> ValueTracer.trace(expression, Trail.START).stream())
        .toList();
  }

  static boolean takesARequest(BoundMethod method) {
    return method.parameters().stream()
        .flatMap(parameter -> Stream.of(parameter.name(), parameter.type().name()))
        .anyMatch(REQUEST_PARAMETER.asMatchPredicate());
  }
}
