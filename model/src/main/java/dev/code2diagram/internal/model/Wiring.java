package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.CommonWords;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the code that only starts and configures a program. It refers to a bit of everything, so
 * its dependencies say nothing about how the domains are layered.
 */
public final class Wiring {
  /** A package with a main class and more types than this does work of its own. */
  private static final int MOST_TYPES_BESIDE_A_MAIN = 4;

  private Wiring() {}

  /** Returns the ids of those top-level types that are wiring. */
  public static Set<String> of(Codebase codebase) {
    Map<List<String>, List<CodeType>> byPackage =
        codebase.types().stream()
            .filter(type -> type.topLevel() && !type.language().isOrganisedInFiles())
            .collect(Collectors.groupingBy(type -> List.of(type.module(), type.packageName())));
    Set<String> ids = new HashSet<>();
    for (List<CodeType> types : byPackage.values()) {
      boolean isLauncher =
          types.size() <= MOST_TYPES_BESIDE_A_MAIN && types.stream().anyMatch(Wiring::isMain);
      boolean mostlyConfigures =
          2
                  * types.stream()
                      .filter(type -> type.stereotype().equals(Stereotype.CONFIGURATION))
                      .count()
              > types.size();
      // A main class among utilities is a tool, which the utilities' users never run.
      boolean isUtilities =
          CommonWords.UTILITIES.contains(types.get(0).packageName().replaceFirst(".*\\.", ""));
      for (CodeType type : types) {
        boolean hasNoOtherJob =
            type.stereotype()
                .isOneOf(Stereotype.CONFIGURATION, Stereotype.APPLICATION, Stereotype.NONE);
        if ((hasNoOtherJob && (isLauncher || mostlyConfigures)) || (isUtilities && isMain(type))) {
          ids.add(type.id());
        }
      }
    }
    return ids;
  }

  private static boolean isMain(CodeType type) {
    return type.stereotype().equals(Stereotype.APPLICATION);
  }
}
