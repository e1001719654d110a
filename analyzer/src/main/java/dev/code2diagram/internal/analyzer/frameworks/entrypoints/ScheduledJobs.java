package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Recognises scheduled methods, Quartz jobs and the scheduled services of Guava. */
public final class ScheduledJobs implements Recogniser.OfTriggers {

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "io.quarkus",
        "io.micronaut",
        "jakarta.ejb",
        "org.quartz",
        "com.google.common.util.concurrent");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      Annotation schedule = method.annotation("Scheduled", "Schedule", "Schedules").orElse(null);
      if (schedule != null) {
        String label = context.resolve(describe(schedule), context.program().ownerOf(method));
        triggers.add(
            EntryTrigger.of(
                EntryPoint.Kind.SCHEDULE, label.isEmpty() ? "schedule" : label, method));
      } else if (isQuartzJob(method)) {
        triggers.add(EntryTrigger.of(EntryPoint.Kind.SCHEDULE, "Quartz job", method));
      } else if (method.name().equals("runOneIteration") && method.hasBody()) {
        triggers.add(EntryTrigger.of(EntryPoint.Kind.SCHEDULE, RepeatingTasks.LABEL, method));
      }
    }
    return triggers.stream();
  }

  private static String describe(Annotation schedule) {
    List<String> parts = new ArrayList<>();
    new TreeMap<>(schedule.values())
        .forEach((name, values) -> parts.add(name + " " + String.join(", ", values)));
    return String.join(", ", parts);
  }

  private static boolean isQuartzJob(BoundMethod method) {
    return method.hasBody()
        && method.name().startsWith("execute")
        && method.parameters().size() == 1
        && method.parameters().get(0).type().isNamed("JobExecutionContext");
  }
}
