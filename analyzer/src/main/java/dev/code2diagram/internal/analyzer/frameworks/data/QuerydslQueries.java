package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the queries and changes that code runs through Querydsl's JPA module. */
public final class QuerydslQueries implements Recogniser.OfCalls {
  private static final Pattern BUILDER =
      Pattern.compile("JPA(Query|QueryFactory|(Update|Delete|Insert)Clause)");
  private static final Pattern FETCH = Pattern.compile("fetch(One|First|Count|Results)?");
  private static final Pattern NAMES_THE_ENTITY =
      Pattern.compile("from|selectFrom|(update|delete|insert)\\w*");

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("com.querydsl");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    boolean reads = FETCH.matcher(call.name()).matches();
    if (!(reads || call.name().equals("execute"))
        || call.nearestKnownReceiver()
            .filter(type -> BUILDER.matcher(type.simpleName()).matches())
            .isEmpty()) {
      return List.of();
    }
    List<String> tables =
        call.chain().stream()
            .filter(link -> NAMES_THE_ENTITY.matcher(link.name()).matches())
            .flatMap(link -> link.arguments().stream())
            .flatMap(path -> tableOf(context, path.type().simpleName()))
            .distinct()
            .toList();
    return List.of(
        new ExternalCall.Store(
            Technologies.SQL, tables, reads ? Flow.Access.READ : Flow.Access.WRITE));
  }

  /** Querydsl generates a class {@code QOrder} for the entity {@code Order}. */
  private static Stream<String> tableOf(RecogniserContext context, String pathType) {
    return context.tableByType().entrySet().stream()
        .filter(entry -> pathType.equals("Q" + Ids.simpleOwner(entry.getKey())))
        .map(Map.Entry::getValue)
        .limit(1);
  }
}
