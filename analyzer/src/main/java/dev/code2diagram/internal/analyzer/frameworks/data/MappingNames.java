package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.LibraryUsage;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.support.Words;
import java.util.regex.Pattern;

/** How a mapper turns the names in the code into those of tables and columns. */
public enum MappingNames {
  /** Jakarta Persistence takes names as they are, and databases ignore their case. */
  AS_WRITTEN,

  /** Spring Boot writes camel case with underscores, in the names that are given too. */
  SPRING_BOOT,

  /** MyBatis-Plus, Micronaut Data and Spring Data JDBC convert only the names that they derive. */
  SNAKE_CASE,

  /** A document store keeps the case of its names. */
  DOCUMENTS;

  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");

  /** Returns the rules for a mapped class. */
  public static MappingNames of(BoundType type, LibraryUsage usage, ApplicationSettings settings) {
    String module = type.model().module();
    if (type.has("Document", "RedisHash")) {
      return DOCUMENTS;
    } else if (!type.has("Entity")) {
      return SNAKE_CASE;
    }
    boolean isSwitchedOff =
        settings
            .value("spring.jpa.hibernate.naming.physical-strategy", module)
            .filter(name -> name.endsWith("StandardImpl"))
            .isPresent();
    if (usage.modulesUsing(Libraries.onJvm("org.springframework")).contains(module)) {
      return isSwitchedOff ? AS_WRITTEN : SPRING_BOOT;
    }
    boolean isSwitchedOn =
        settings
            .value("quarkus.hibernate-orm.physical-naming-strategy", module)
            .filter(name -> name.contains("Underscores"))
            .isPresent();
    if (isSwitchedOn) {
      return SPRING_BOOT;
    }
    return usage.modulesUsing(Libraries.onJvm("io.micronaut.data")).contains(module)
        ? SNAKE_CASE
        : AS_WRITTEN;
  }

  /** Returns the name for a class or field whose annotations give none. */
  String derived(String name) {
    return switch (this) {
      case AS_WRITTEN, SPRING_BOOT -> given(name);
      case SNAKE_CASE -> String.join("_", Words.lowerCase(name));
      case DOCUMENTS ->
          name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    };
  }

  /** Returns the name that an annotation gives, as the database has it. A quoted name is kept. */
  String given(String name) {
    boolean isConverted = this == SPRING_BOOT && !name.matches("[`\"].*");
    return this == DOCUMENTS
        ? name
        : DatabaseSchema.name(isConverted ? HUMP.matcher(name).replaceAll("_") : name);
  }
}
