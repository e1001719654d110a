package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.function.UnaryOperator;

/** Module ids without the words that nearly all of them start with. */
final class ModuleNames {
  private ModuleNames() {}

  static UnaryOperator<String> of(Codebase codebase) {
    List<List<String>> all =
        codebase.modules().stream()
            .filter(
                module -> module.role() == SourceRole.PRODUCTION && !module.sourceRoots().isEmpty())
            .map(module -> words(module.id()))
            .toList();
    List<String> prefix = all.size() < 2 ? List.of() : Words.sharedPrefix(all, 0.75);
    return id -> {
      List<String> rest = Words.after(prefix, words(id));
      return rest.isEmpty() ? id : String.join("", rest);
    };
  }

  /** Each word keeps the separator after it. */
  private static List<String> words(String id) {
    return List.of(id.substring(id.lastIndexOf(':') + 1).split("(?<=[-_./])", -1));
  }
}
