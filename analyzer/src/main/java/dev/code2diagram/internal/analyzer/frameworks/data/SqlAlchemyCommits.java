package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Technologies;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises the commit of a SQLAlchemy session as the write of the objects whose attributes the
 * method has changed. No other call saves those.
 */
public final class SqlAlchemyCommits implements Recogniser.OfCalls {
  private static final Pattern SESSION = Pattern.compile("(?i)(.*[._])?(session|db)");
  private static final Set<String> WRITES =
      Set.of("add", "add_all", "merge", "delete", "update", "execute", "exec");

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.PYTHON, "sqlalchemy", "flask_sqlalchemy", "sqlmodel");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    Expression session = call.receiver();
    if (!call.name().equals("commit")
        || session == null
        || !call.target().isEmpty()
        || !SESSION.matcher(session.source()).matches()) {
      return List.of();
    }
    List<BodyStep> before = stepsSinceLastCommit(caller, call);
    Set<String> tables = new LinkedHashSet<>();
    Set<Expression> saved = new HashSet<>();
    boolean hasWritten = false;
    for (BodyStep step : before) {
      if (step instanceof BodyStep.Invoke earlier && writes(earlier)) {
        saved.addAll(earlier.arguments());
        hasWritten = true;
      }
    }
    for (BodyStep step : before) {
      if (step instanceof BodyStep.Change change && !saved.contains(change.object())) {
        Stream.ofNullable(context.tableByType().get(change.object().origin().ownType()))
            .forEach(tables::add);
      }
    }
    // After a call that already counts as a write, a commit without a table says nothing new.
    return tables.isEmpty() && hasWritten
        ? List.of()
        : List.of(new ExternalCall.Store(Technologies.SQL, List.copyOf(tables), Flow.Access.WRITE));
  }

  /** Sets and dictionaries have methods of the same names. */
  private static boolean writes(BodyStep.Invoke call) {
    Expression receiver = call.receiver();
    return WRITES.contains(call.name())
        && receiver != null
        && (SESSION.matcher(receiver.source()).matches()
            || receiver.origin().path().contains(Expression.Origin.QUERY));
  }

  @SuppressWarnings("ReferenceEquality") // Two calls that are written alike are not one call.
  private static List<BodyStep> stepsSinceLastCommit(BoundType caller, BodyStep.Invoke commit) {
    for (BoundMethod method : caller.methods()) {
      List<BodyStep> steps = new ArrayList<>();
      method.forEachStep(steps::add);
      int start = 0;
      for (int at = 0; at < steps.size(); at++) {
        if (steps.get(at) == commit) {
          return steps.subList(start, at);
        } else if (steps.get(at) instanceof BodyStep.Invoke call && call.name().equals("commit")) {
          start = at + 1;
        }
      }
    }
    return List.of();
  }
}
