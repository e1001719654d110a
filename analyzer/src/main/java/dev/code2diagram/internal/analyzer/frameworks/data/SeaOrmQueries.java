package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises the queries of SeaORM, which start from a module's {@code Entity} or {@code
 * ActiveModel}.
 */
public final class SeaOrmQueries implements Recogniser.OfCalls {
  /** The methods that are given a connection, and run what the calls before them have built. */
  private static final Set<String> RUNS =
      Set.of(
          "one",
          "all",
          "count",
          "paginate",
          "stream",
          "exec",
          "exec_with_returning",
          "exec_without_returning",
          "insert",
          "update",
          "save",
          "delete");

  private static final Pattern START = Pattern.compile("(\\w++)\\.(Entity|ActiveModel)\\b");

  @Override
  public Libraries libraries() {
    return new SeaOrmTables().libraries();
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    Expression receiver = call.receiver();
    if (!RUNS.contains(call.name())
        || receiver == null
        || receiver.source().endsWith("Entity")
        || !call.target().isEmpty()
        || call.arguments().isEmpty()) {
      return List.of();
    }
    Matcher start = START.matcher(receiver.origin().library());
    if (!start.find()) {
      return List.of();
    }
    boolean reads = call.name().matches("one|all|count|paginate|stream");
    List<String> tables =
        context.tableByType().entrySet().stream()
            .filter(mapped -> mapped.getKey().endsWith("." + start.group(1) + ".Model"))
            .map(Map.Entry::getValue)
            .limit(1)
            .toList();
    // What a query has returned is a list or a record, whose methods of these names stay in memory.
    boolean isOnAResult =
        receiver.origin().path().stream().anyMatch(member -> member.equals("all"));
    return isOnAResult
        ? List.of()
        : List.of(
            new ExternalCall.Store(
                Technologies.SQL, tables, reads ? Flow.Access.READ : Flow.Access.WRITE));
  }
}
