package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Scores how much a newcomer needs to know a type. Entry points score highest, and so do public
 * types that are widely used and do real work.
 */
public final class TypeImportance {
  private static final Map<Stereotype, Double> STEREOTYPE_BONUS =
      Map.of(
          Stereotype.REST_CONTROLLER,
          3.0,
          Stereotype.CONTROLLER,
          3.0,
          Stereotype.ROUTES,
          3.0,
          Stereotype.SERVLET,
          3.0,
          Stereotype.MESSAGE_LISTENER,
          2.5,
          Stereotype.SERVICE,
          2.0,
          Stereotype.ENTITY,
          1.5,
          Stereotype.REPOSITORY,
          1.5,
          Stereotype.HTTP_CLIENT,
          1.5,
          Stereotype.APPLICATION,
          0.8);
  private static final List<String> SUPPORTING_ENDINGS =
      List.of(
          "Exception",
          "Exceptions",
          "Error",
          "Errors",
          "Util",
          "Utils",
          "Utilities",
          "Helper",
          "Constants",
          "Logger",
          "LoggerFactory",
          "Logging",
          "Preconditions",
          "Validate",
          "Assert",
          "Dto",
          "DTO",
          "Props",
          "Icons",
          "Colors",
          "Example");
  private static final Pattern FAILURE = Pattern.compile(".*+(?<=Exception|Error|Warning)");
  private static final Pattern SAMPLES =
      Pattern.compile("(?:[^.]++\\.){2,}+(examples?|samples?|demo)");

  // A score is the sum of the base, the fan-in, the fan-out, the size and the stereotype's bonus.
  private static final double BASE_SCORE = 0.1;
  private static final double FAN_OUT_WEIGHT = 0.6;
  private static final double SIZE_WEIGHT = 0.6;
  private static final double METHODS_PER_SIZE_UNIT = 3;
  private static final double LINES_PER_SIZE_UNIT = 40;

  // The sum is then multiplied by each of these factors that applies.
  private static final double NAMESAKE_FACTOR = 1.25;
  private static final double SUPPORTING_FACTOR = 0.3;
  private static final double INTERNAL_FACTOR = 0.7;
  private static final double GENERATED_CLASS_FACTOR = 0.3;
  private static final double GENERATED_FILE_FACTOR = 0.05;
  private static final double PLAIN_DATA_FACTOR = 0.6;
  private static final double DEPRECATED_FACTOR = 0.4;

  private final Map<String, Integer> users = new HashMap<>();
  private final Map<String, Set<String>> usingFiles = new HashMap<>();
  private final Map<String, Set<String>> usedFiles = new HashMap<>();
  private final Map<String, Double> scores = new ConcurrentHashMap<>();

  public TypeImportance(List<TypeUsage> uses) {
    for (TypeUsage use : uses) {
      users.merge(use.to().id(), 1, Integer::sum);
      // Files are counted, because the many small types of one file all refer to each other.
      if (!use.from().file().equals(use.to().file())) {
        usedFiles.computeIfAbsent(use.from().id(), id -> new HashSet<>()).add(use.to().file());
        usingFiles.computeIfAbsent(use.to().id(), id -> new HashSet<>()).add(use.from().file());
      }
    }
  }

  /** Orders types with the most important first. */
  public Comparator<CodeType> order() {
    return Comparator.<CodeType>comparingDouble(this::of).reversed().thenComparing(CodeType::id);
  }

  /** Returns the number of types that use a type. */
  public int fanIn(CodeType type) {
    return users.getOrDefault(type.id(), 0);
  }

  public double of(CodeType type) {
    return scores.computeIfAbsent(type.id(), id -> baseScore(type) * factor(type));
  }

  /** Tells whether a type's name would tell a newcomer something about the code that it is in. */
  public static boolean isTelling(CodeType type) {
    return type.kind() != TypeKind.FILE
        && !isSupporting(type)
        && !isPlainData(type)
        && !type.name().matches("[_a-z].*");
  }

  /**
   * Tells whether a type is the file that a domain is named after, as filters.py is for Filters.
   */
  public static boolean isFileNamedAs(CodeType type, String domainName) {
    return type.kind() == TypeKind.FILE
        && Words.key(type.name().replaceFirst("\\.\\w+$", "")).equals(Words.key(domainName));
  }

  private double baseScore(CodeType type) {
    // The methods of a Go or Rust type lie outside its declaration.
    double size =
        Math.max(
            (type.endLine() - type.line()) / LINES_PER_SIZE_UNIT,
            type.language().isOrganisedInFiles() ? methods(type) / METHODS_PER_SIZE_UNIT : 0);
    return BASE_SCORE
        + Math.sqrt(usingFiles.getOrDefault(type.id(), Set.of()).size())
        + FAN_OUT_WEIGHT * Math.sqrt(usedFiles.getOrDefault(type.id(), Set.of()).size())
        + SIZE_WEIGHT * StrictMath.log(1 + size)
        + STEREOTYPE_BONUS.getOrDefault(type.stereotype(), 0.0);
  }

  private static double factor(CodeType type) {
    boolean isInFiles = type.language().isOrganisedInFiles();
    boolean isInternal =
        !STEREOTYPE_BONUS.containsKey(type.stereotype())
            && (!type.modifiers().contains("public")
                || (type.packageName().contains(".internal") && !isInFiles));
    boolean namesItsDomain =
        type.domain() != null && Words.lowerCase(type.name()).contains(type.domain());
    boolean namesItsFile =
        isInFiles
            && type.kind() != TypeKind.FILE
            && Words.key(type.file().replaceAll(".*/|\\.\\w+$", "")).equals(Words.key(type.name()));
    double generatedFactor = isInFiles ? GENERATED_FILE_FACTOR : GENERATED_CLASS_FACTOR;
    return (namesItsDomain || namesItsFile ? NAMESAKE_FACTOR : 1)
        * (isSupporting(type) ? SUPPORTING_FACTOR : 1)
        * (isInternal ? INTERNAL_FACTOR : 1)
        * (type.generated() ? generatedFactor : 1)
        * (isPlainData(type) ? PLAIN_DATA_FACTOR : 1)
        * (type.annotations().contains("java.lang.Deprecated") ? DEPRECATED_FACTOR : 1);
  }

  private static boolean isSupporting(CodeType type) {
    return type.kind() == TypeKind.ANNOTATION
        || SUPPORTING_ENDINGS.stream().anyMatch(type.name()::endsWith)
        || type.name().contains("PreviewParameter")
        || type.supertypes().stream().anyMatch(FAILURE.asMatchPredicate())
        || (!type.annotations().isEmpty()
            && type.name().endsWith("Module")
            && !type.name().equals("Module"))
        || type.isSupportingFile()
        || SAMPLES.matcher(type.packageName()).matches();
  }

  /**
   * Outside the JVM, every parameter list and result may have a type, which does nothing itself.
   */
  private static boolean isPlainData(CodeType type) {
    return type.kind() == TypeKind.ENUM
        || (type.language().isOrganisedInFiles()
            && type.kind() != TypeKind.FILE
            && methods(type) == 0
            && !STEREOTYPE_BONUS.containsKey(type.stereotype()));
  }

  private static long methods(CodeType type) {
    return type.members().stream().filter(member -> member.kind() == Member.Kind.METHOD).count();
  }
}
