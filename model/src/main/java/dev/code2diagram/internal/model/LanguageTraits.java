package dev.code2diagram.internal.model;

import java.util.Optional;

/**
 * What grouping and drawing need to know about a type's language. They ask for these traits and
 * never for the language itself, so a new language needs no change in either.
 *
 * @param name what people call the language, such as "TypeScript"
 * @param platform the same for languages whose files can import each other, such as Java and Kotlin
 * @param container what the language calls a group of files: "package" or "folder"
 */
public record LanguageTraits(
    String name, String platform, Unit unit, String container, ParameterStyle parameterStyle) {

  /** The platform that browsers run. */
  static final String BROWSER_PLATFORM = "JavaScript";

  /** The platform of the languages that run on the JVM. */
  static final String JVM_PLATFORM = "Java";

  /** The unit into which a language's programmers divide their code. */
  public enum Unit {
    /** Nearly all code is in classes, and a file usually holds one. */
    CLASS,
    /** A file may declare fifty small types, or only functions. */
    FILE
  }

  /** The order and punctuation of the name and the type in a parameter declaration. */
  public enum ParameterStyle {
    TYPE_THEN_NAME,
    NAME_THEN_TYPE,
    NAME_COLON_TYPE
  }

  /** Returns the traits of a source file's language, or nothing for any other file. */
  public static Optional<LanguageTraits> ofFile(String path) {
    return Language.of(path).map(Language::traits);
  }

  public boolean isOrganisedInFiles() {
    return unit == Unit.FILE;
  }

  public boolean runsOnJvm() {
    return platform.equals(JVM_PLATFORM);
  }

  public boolean canRunInBrowser() {
    return platform.equals(BROWSER_PLATFORM);
  }

  /** Returns a parameter as the language declares it, such as {@code count: int}. */
  public String declaration(Member.Parameter parameter) {
    if (parameter.type().isEmpty()) {
      return parameter.name();
    }
    return switch (parameterStyle) {
      case TYPE_THEN_NAME -> (parameter.type() + " " + parameter.name()).strip();
      case NAME_THEN_TYPE -> parameter.name() + " " + parameter.type();
      case NAME_COLON_TYPE -> parameter.name() + ": " + parameter.type();
    };
  }
}
