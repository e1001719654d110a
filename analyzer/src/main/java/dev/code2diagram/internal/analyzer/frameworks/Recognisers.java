package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The frameworks that are known. A new one is a class and a line here. */
public final class Recognisers {
  private Recognisers() {}

  public static List<HttpRoute> routes(RecogniserContext context) {
    return Stream.of(
            SpringMvcRoutes.routes(context),
            SpringFunctionalRoutes.routes(context),
            KtorRoutes.routes(context),
            JaxRsRoutes.routes(context),
            MicronautRoutes.routes(context),
            ServletRoutes.routes(context),
            OpenApiRoutes.routes(context))
        .flatMap(Function.identity())
        .distinct()
        .sorted(
            Comparator.comparing(HttpRoute::path)
                .thenComparing(HttpRoute::method)
                .thenComparing(route -> route.handler().id()))
        .toList();
  }

  public static List<EntryTrigger> triggers(RecogniserContext context) {
    return Stream.of(
            MessageListeners.triggers(context),
            InProcessEvents.triggers(context),
            ScheduledJobs.triggers(context),
            CommandEntryPoints.triggers(context))
        .flatMap(Function.identity())
        .toList();
  }

  /** What a call does beyond the code, by the first recogniser that knows it. */
  public static BiFunction<BoundType, BodyStep.Invoke, Optional<ExternalCall>> effects(
      RecogniserContext context, Map<String, String> tableByType) {
    List<ExternalCall.Recogniser> all =
        List.of(
            new DataRepositories(context, tableByType),
            new DirectStoreAccess(tableByType),
            new DeclarativeHttpClients(context),
            new HttpClients(context),
            new MessageSenders(context),
            new InProcessEvents());
    return (caller, call) -> {
      for (ExternalCall.Recogniser recogniser : all) {
        Optional<ExternalCall> effect = recogniser.of(caller, call);
        if (effect.isPresent()) {
          return effect;
        }
      }
      return Optional.empty();
    };
  }
}
