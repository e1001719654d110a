package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scheduled methods and Quartz jobs. */
final class ScheduledJobs {
  private ScheduledJobs() {}

  static Stream<EntryTrigger> triggers(RecogniserContext context) {
    return context
        .methods()
        .flatMap(
            method -> {
              BoundType type = context.program().ownerOf(method);
              boolean isJob =
                  method.hasBody()
                      && method.name().startsWith("execute")
                      && method.parameters().size() == 1
                      && method.parameters().get(0).type().isNamed("JobExecutionContext");
              Optional<String> when =
                  method
                      .marker("Scheduled", "Schedule", "Schedules")
                      .map(
                          marker ->
                              context.resolve(
                                  new TreeMap<>(marker.values())
                                      .entrySet().stream()
                                          .map(
                                              value ->
                                                  value.getKey()
                                                      + " "
                                                      + String.join(", ", value.getValue()))
                                          .collect(Collectors.joining(", ")),
                                  type));
              return when.or(() -> isJob ? Optional.of("Quartz job") : Optional.empty()).stream()
                  .map(
                      label ->
                          EntryTrigger.of(
                              EntryPoint.Kind.SCHEDULE,
                              label.isEmpty() ? "schedule" : label,
                              method));
            });
  }
}
