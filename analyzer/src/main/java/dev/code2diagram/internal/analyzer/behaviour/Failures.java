package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.Context;
import dev.code2diagram.internal.analyzer.frameworks.HttpErrors;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.model.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Which exceptions are thrown where, and which HTTP status each becomes. */
final class Failures {
  private Failures() {}

  static List<Failure> of(Context context) {
    var errors = new HttpErrors(context);
    Map<String, Failure> failures = new TreeMap<>();
    errors
        .handled()
        .forEach((exception, mapping) -> entry(failures, exception, Optional.of(mapping)));
    context
        .methods()
        .forEach(
            method ->
                method.forEachStep(
                    step -> {
                      // Throwing again whatever was caught makes no new error.
                      if (step instanceof Step.Throw thrown
                          && (thrown.creation() != null || !thrown.type().id().isEmpty())
                          && thrown.type().name().length() > 1) {
                        entry(failures, thrown.type().key(), errors.of(thrown, method))
                            .thrownAt()
                            .add(context.at(method, thrown.line()));
                      }
                    }));
    return List.copyOf(failures.values());
  }

  private static Failure entry(
      Map<String, Failure> failures, String exception, Optional<HttpErrors.Mapping> mapping) {
    int status = mapping.map(HttpErrors.Mapping::status).orElse(0);
    return failures.computeIfAbsent(
        exception + " " + status,
        key ->
            new Failure(
                exception,
                status,
                mapping.map(HttpErrors.Mapping::place).orElse(null),
                new ArrayList<>()));
  }
}
