package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.routes.ExceptionStatusMapper;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.model.ThrownException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Collects the places where exceptions are thrown, and the HTTP status that each one becomes. */
final class ExceptionCollector {
  private ExceptionCollector() {}

  static List<ThrownException> of(RecogniserContext context) {
    var errors = new ExceptionStatusMapper(context);
    Map<String, ThrownException> failures = new TreeMap<>();
    errors
        .handled()
        .forEach((exception, mapping) -> entry(failures, exception, Optional.of(mapping)));
    context
        .methods()
        .forEach(
            method ->
                method.forEachStep(
                    step -> {
                      // Rethrowing a caught exception is not counted, since it makes no new one.
                      if (step instanceof BodyStep.Throw thrown
                          && (thrown.creation() != null || !thrown.type().id().isEmpty())
                          && thrown.type().name().length() > 1) {
                        entry(failures, thrown.type().key(), errors.of(thrown, method))
                            .thrownAt()
                            .add(context.at(method, thrown.line()));
                      }
                    }));
    return List.copyOf(failures.values());
  }

  private static ThrownException entry(
      Map<String, ThrownException> failures,
      String exception,
      Optional<ExceptionStatusMapper.Mapping> mapping) {
    int status = mapping.map(ExceptionStatusMapper.Mapping::status).orElse(0);
    return failures.computeIfAbsent(
        exception + " " + status,
        key ->
            new ThrownException(
                exception,
                status,
                mapping.map(ExceptionStatusMapper.Mapping::place).orElse(null),
                new ArrayList<>()));
  }
}
