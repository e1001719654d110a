package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.support.BundledResources;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what a widely used library is for, from {@code library-purposes.txt}. */
final class LibraryPurposes {
  private static final Map<String, String> BY_NAME = load();

  private LibraryPurposes() {}

  /** Takes a library's name as a build file writes it. */
  static Optional<String> of(String library) {
    String name =
        library
            .toLowerCase(Locale.ROOT)
            .replace('_', '-')
            .replaceFirst("^.*:|^\\w+\\.[\\w.]+/", "")
            .replaceFirst("/v\\d+$", "");
    return Optional.ofNullable(BY_NAME.get(name));
  }

  private static Map<String, String> load() {
    Map<String, String> purposes = new HashMap<>();
    for (String line :
        BundledResources.text(LibraryPurposes.class, "library-purposes.txt").lines().toList()) {
      if (!line.startsWith("#")) {
        int colon = line.indexOf(": ");
        Stream.of(line.substring(colon + 2).split(" ", -1))
            .forEach(name -> purposes.put(name, line.substring(0, colon)));
      }
    }
    return purposes;
  }
}
