package dev.code2diagram.internal.analyzer.polyglot;

import java.util.List;
import java.util.Optional;

/** Says what the imports and names of one language's files mean. */
interface Resolver {
  /** Empty for what is outside the repository, or is no use of anything. */
  Optional<Source.Symbol> imported(Source from, Facts.Import imported);

  /**
   * Where a dotted name comes from. That may be a file that only passes it on, unless its
   * declaration is asked for.
   */
  Optional<Source.Symbol> named(Source from, List<String> path, boolean toDeclaration);
}
