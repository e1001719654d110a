package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Step;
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

  public static List<Route> routes(Context context) {
    return Stream.of(
            SpringMvc.routes(context),
            RouterFunctions.routes(context),
            Ktor.routes(context),
            JaxRs.routes(context),
            Micronaut.routes(context),
            Servlets.routes(context),
            OpenApi.routes(context))
        .flatMap(Function.identity())
        .distinct()
        .sorted(
            Comparator.comparing(Route::path)
                .thenComparing(Route::method)
                .thenComparing(route -> route.handler().id()))
        .toList();
  }

  public static List<Trigger> triggers(Context context) {
    return Stream.of(
            MessageListeners.triggers(context),
            Events.triggers(context),
            Schedules.triggers(context),
            Commands.triggers(context))
        .flatMap(Function.identity())
        .toList();
  }

  /** What a call does beyond the code, by the first recogniser that knows it. */
  public static BiFunction<BoundType, Step.Invoke, Optional<Effect>> effects(
      Context context, Map<String, String> tableByType) {
    List<Effect.Recogniser> all =
        List.of(
            new Repositories(context, tableByType),
            new DataAccess(tableByType),
            new DeclaredClients(context),
            new HttpClients(context),
            new MessageSenders(context),
            new Events());
    return (caller, call) -> {
      for (Effect.Recogniser recogniser : all) {
        Optional<Effect> effect = recogniser.of(caller, call);
        if (effect.isPresent()) {
          return effect;
        }
      }
      return Optional.empty();
    };
  }
}
