package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Entity;
import java.util.List;
import java.util.stream.Stream;

/**
 * Knows how one framework or library shows in the program. It is applied only to the modules that
 * use one of its libraries, so a look-alike from another library is not mistaken for it.
 */
public interface Recogniser {
  Libraries libraries();

  /** Finds the HTTP routes that a framework serves. */
  interface OfRoutes extends Recogniser {
    Stream<HttpRoute> routes(RecogniserContext context);
  }

  /** Finds entry points other than routes. */
  interface OfTriggers extends Recogniser {
    Stream<EntryTrigger> triggers(RecogniserContext context);
  }

  /** Finds the tables that a library maps classes or declarations to. */
  interface OfTables extends Recogniser {
    Stream<Entity> tables(RecogniserContext context);
  }

  /** Tells what a call does outside the repository's code. */
  interface OfCalls extends Recogniser {
    /**
     * Returns nothing for a call that it does not know, and several if the call has several
     * targets.
     */
    List<ExternalCall> effects(RecogniserContext context, BoundType caller, BodyStep.Invoke call);
  }
}
