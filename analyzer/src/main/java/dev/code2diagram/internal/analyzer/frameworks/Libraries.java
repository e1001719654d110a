package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import java.util.stream.Stream;

/**
 * The libraries of which a module must use at least one for a recogniser to apply.
 *
 * @param platform the platform of the module, or an empty string for any
 * @param names packages or modules as code imports them; none if the language itself is enough
 */
public record Libraries(String platform, List<String> names) {
  public static final Libraries OF_ANY_LANGUAGE = new Libraries("", List.of());

  public static Libraries of(Language language, String... names) {
    return new Libraries(language.traits().platform(), List.of(names));
  }

  /**
   * Returns libraries of Java and Kotlin. A name in {@code jakarta} also stands for its {@code
   * javax} form.
   */
  public static Libraries onJvm(String... names) {
    Stream<String> older =
        Stream.of(names)
            .filter(name -> name.startsWith("jakarta."))
            .map(name -> name.replace("jakarta.", "javax."));
    return new Libraries(
        Language.JAVA.traits().platform(), Stream.concat(Stream.of(names), older).toList());
  }

  /**
   * Tells whether an imported or declared name is that of one of the libraries, or lies inside one.
   */
  public boolean include(String name) {
    return names.stream().anyMatch(library -> LibraryImport.names(name, library));
  }
}
