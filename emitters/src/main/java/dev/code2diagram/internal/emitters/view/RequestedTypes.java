package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The type or package that a user asked to have drawn.
 *
 * @param types the one type, or the top-level types of the package
 */
record RequestedTypes(String name, boolean isPackage, List<CodeType> types) {
  private static final int SUGGESTIONS = 6;

  /**
   * Finds a type or package by name. Leading segments of the name may be left out as long as it
   * stays unambiguous.
   */
  static RequestedTypes find(Codebase codebase, String written) {
    String wanted = withoutSuffix(written.strip().replace('$', '.'));
    Map<String, RequestedTypes> all = new TreeMap<>();
    for (boolean direct : List.of(true, false)) {
      byPackage(codebase, direct)
          .forEach((name, types) -> all.putIfAbsent(name, new RequestedTypes(name, true, types)));
    }
    codebase
        .types()
        .forEach(type -> all.put(type.id(), new RequestedTypes(type.id(), false, List.of(type))));
    RequestedTypes exact = all.getOrDefault(written, all.get(wanted));
    if (exact != null) {
      return exact;
    }
    List<String> found =
        all.keySet().stream()
            .filter(
                name ->
                    endsWithSegments(name, written)
                        || endsWithSegments(name, wanted)
                        || isFileNamed(all.get(name), written))
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          "'" + written + "' is ambiguous; name one of " + English.list(found, 2 * SUGGESTIONS));
    } else if (found.isEmpty()) {
      throw new InputException(
          "there is no type or package '"
              + written
              + "'; the nearest are "
              + English.list(
                  SpellingSuggestions.nearest(
                      Ids.simpleOwner(wanted), all.keySet(), Ids::simpleOwner, SUGGESTIONS)));
    }
    return Objects.requireNonNull(all.get(found.get(0)));
  }

  /** Removes a trailing {@code .*}, or the extension of a file that is named after its class. */
  private static String withoutSuffix(String name) {
    boolean isClassFile =
        LanguageTraits.ofFile(name).filter(language -> !language.isOrganisedInFiles()).isPresent();
    return isClassFile || name.endsWith(".*") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static boolean endsWithSegments(String name, String end) {
    return ("." + name.replaceFirst("@.*", "")).endsWith("." + end);
  }

  private static boolean isFileNamed(@Nullable RequestedTypes candidate, String name) {
    return candidate != null
        && !candidate.isPackage
        && candidate.types.get(0).kind() == TypeKind.FILE
        && candidate.types.get(0).name().equals(name);
  }

  /**
   * Groups the top-level types by package. Unless {@code direct} is true, a type is also listed
   * under all parent packages, so that a package without types of its own stands for those below
   * it.
   */
  private static Map<String, List<CodeType>> byPackage(Codebase codebase, boolean direct) {
    Map<String, List<CodeType>> packages = new HashMap<>();
    for (CodeType type : codebase.types()) {
      for (String name = type.packageName();
          type.topLevel() && !name.isEmpty();
          name = direct ? "" : Ids.parentPackage(name)) {
        packages.computeIfAbsent(name, key -> new ArrayList<>()).add(type);
      }
    }
    return packages;
  }
}
