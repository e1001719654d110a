package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.function.UnaryOperator;

/** Shortens module ids for display, by removing the leading words that nearly all of them share. */
final class ModuleNames {
  /** A prefix is removed if at least this share of the modules have it. */
  private static final double COMMON_PREFIX_SHARE = 0.75;

  private ModuleNames() {}

  static UnaryOperator<String> of(Codebase codebase) {
    List<List<String>> all =
        codebase.modules().stream()
            .filter(
                module -> module.role() == SourceRole.PRODUCTION && !module.sourceRoots().isEmpty())
            .map(module -> words(module.id()))
            .toList();
    List<String> prefix = all.size() < 2 ? List.of() : Words.sharedPrefix(all, COMMON_PREFIX_SHARE);
    return id -> {
      List<String> rest = Words.withoutPrefix(prefix, words(id));
      return rest.isEmpty() ? id : String.join("", rest);
    };
  }

  /** Splits a module id into words, each with the separator that follows it. */
  private static List<String> words(String id) {
    return List.of(id.substring(id.lastIndexOf(':') + 1).split("(?<=[-_./])", -1));
  }
}
