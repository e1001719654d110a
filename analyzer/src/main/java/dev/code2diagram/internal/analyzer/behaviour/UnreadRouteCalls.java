package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reports code that looks as if it serves paths which no recogniser has listed: calls on a router
 * of an unknown library, and functions that compare the request's path themselves.
 */
final class UnreadRouteCalls {
  private static final int FEWEST_SIGNS = 3;
  private static final Pattern REGISTERS =
      Pattern.compile("(?i)get|post|put|patch|delete|handle(func)?|(add_?)?route");
  private static final Pattern PATH = Pattern.compile("([A-Z]+ )?/.*");
  private static final Pattern PATH_OF_REQUEST =
      Pattern.compile(
          "\\.URL\\.Path\\b|\\breq(uest)?\\.(url|path)\\b|\\bgetRequestURI\\b|\\bgetPathInfo\\b");
  private static final Pattern METHOD_OF_REQUEST = Pattern.compile("(?i)\\.(get)?method\\b");

  private UnreadRouteCalls() {}

  static void report(RecogniserContext context, Recognition found) {
    Set<String> listedMethods = new HashSet<>();
    found.routes().forEach(route -> listedMethods.add(route.handler().id()));
    Set<String> filesWithGaps =
        context.resources().diagnostics().diagnostics().stream()
            .filter(gap -> gap.missing() == Diagnostic.Subject.ROUTES)
            .map(Diagnostic::file)
            .collect(Collectors.toSet());
    for (BoundMethod method : context.methods().toList()) {
      if (method.modifiers().contains(BoundMethod.INLINE)
          || filesWithGaps.contains(context.program().fileOf(method))) {
        continue;
      }
      List<BodyStep.Invoke> unlisted =
          method.invocations().stream()
              .filter(
                  call ->
                      handlerOf(call, context.program())
                          .filter(id -> !listedMethods.contains(id))
                          .isPresent())
              .toList();
      if (unlisted.size() >= FEWEST_SIGNS) {
        context.reportGap(
            Diagnostic.Subject.ROUTES,
            method,
            unlisted.get(0).line(),
            "handlers are given paths here on a router that is not known, and these routes are not listed");
      } else if (comparesPaths(method)) {
        context.reportGap(
            Diagnostic.Subject.ROUTES,
            method,
            method.line(),
            "this function picks a handler by the request's method and path, and these routes are not listed");
      }
    }
  }

  /**
   * Returns the id of the repository's function that a call pairs with a path, if that takes a
   * request.
   */
  private static Optional<String> handlerOf(BodyStep.Invoke call, Program program) {
    List<Expression> arguments = call.arguments();
    if (arguments.size() < 2
        || !REGISTERS.matcher(call.name()).matches()
        || !mayBeAPath(arguments.get(0))) {
      return Optional.empty();
    }
    return program
        .method(arguments.get(arguments.size() - 1).calledMethod())
        .filter(UnreadRouteTables::takesARequest)
        .map(BoundMethod::id);
  }

  /** The slash of a path that is put together may lie in a part that is only known at run time. */
  private static boolean mayBeAPath(Expression argument) {
    return argument.form() instanceof Form.Concatenation
        || (argument.form() instanceof Form.StringLiteral path
            && PATH.matcher(path.text()).matches());
  }

  private static boolean comparesPaths(BoundMethod method) {
    if (!UnreadRouteTables.takesARequest(method)) {
      return false;
    }
    List<String> tests = new ArrayList<>();
    method.forEachStep(
        step -> {
          if (step instanceof BodyStep.Choice choice) {
            String subject = choice.subject() == null ? "" : choice.subject().source();
            choice
                .arms()
                .forEach(
                    arm -> arm.tests().forEach(test -> tests.add(subject + " " + test.source())));
          }
        });
    return tests.stream()
            .filter(PATH_OF_REQUEST.asPredicate())
            .filter(METHOD_OF_REQUEST.asPredicate())
            .count()
        >= FEWEST_SIGNS;
  }
}
