package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Scores how much a newcomer needs to know a type. Entry points score highest, and so do public
 * types that are widely used and do real work.
 */
final class TypeImportance {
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
  private static final Pattern SUPPORTING =
      Pattern.compile(
          ".*(Exception|Error|Utils?|Utilities|Helper|Constants|Logger|LoggerFactory|Logging|Preconditions|Validate|Assert|Dto|DTO)");

  private static final Pattern SAMPLES = Pattern.compile(".+\\..+\\.(examples?|samples?|demo)");

  // A score is the sum of the base, the fan-in, the fan-out, the size and the stereotype's bonus.
  private static final double BASE_SCORE = 0.1;
  private static final double FAN_OUT_WEIGHT = 0.6;
  private static final double SIZE_WEIGHT = 0.6;
  private static final double LINES_PER_SIZE_UNIT = 40;
  // The sum is then multiplied by each of these factors that applies.
  private static final double NAMED_AFTER_DOMAIN_FACTOR = 1.25;
  private static final double SUPPORTING_FACTOR = 0.3;
  private static final double INTERNAL_FACTOR = 0.7;
  private static final double GENERATED_CLASS_FACTOR = 0.3;
  private static final double GENERATED_FILE_FACTOR = 0.05;
  private static final double ENUM_FACTOR = 0.7;
  private static final double DEPRECATED_FACTOR = 0.4;
  private final Map<String, Integer> fanIn = new HashMap<>();
  private final Map<String, Integer> fanOut = new HashMap<>();
  private final Map<String, Double> scores = new ConcurrentHashMap<>();

  TypeImportance(List<TypeUsage> uses) {
    for (TypeUsage use : uses) {
      fanOut.merge(use.from().id(), 1, Integer::sum);
      fanIn.merge(use.to().id(), 1, Integer::sum);
    }
  }

  Comparator<CodeType> order() {
    return Comparator.<CodeType>comparingDouble(this::of).reversed().thenComparing(CodeType::id);
  }

  int fanIn(CodeType type) {
    return fanIn.getOrDefault(type.id(), 0);
  }

  double of(CodeType type) {
    return scores.computeIfAbsent(type.id(), id -> score(type));
  }

  private double score(CodeType type) {
    double size =
        StrictMath.log(1 + Math.max(0, type.endLine() - type.line()) / LINES_PER_SIZE_UNIT);
    double sum =
        BASE_SCORE
            + Math.sqrt(fanIn(type))
            + FAN_OUT_WEIGHT * Math.sqrt(fanOut.getOrDefault(type.id(), 0))
            + SIZE_WEIGHT * size
            + STEREOTYPE_BONUS.getOrDefault(type.stereotype(), 0.0);
    boolean isInFiles = type.language().isOrganisedInFiles();
    boolean isSupporting =
        type.kind() == TypeKind.ANNOTATION
            || SUPPORTING.matcher(type.name()).matches()
            || type.isSupportingFile()
            || SAMPLES.matcher(type.packageName()).matches();
    boolean isInternal =
        type.stereotype().isNone()
            && (!type.modifiers().contains("public")
                || (type.packageName().contains(".internal") && !isInFiles));
    boolean namesItsDomain =
        type.domain() != null && Words.lowerCase(type.name()).contains(type.domain());
    double generatedFactor = isInFiles ? GENERATED_FILE_FACTOR : GENERATED_CLASS_FACTOR;
    return sum
        * (namesItsDomain ? NAMED_AFTER_DOMAIN_FACTOR : 1)
        * (isSupporting ? SUPPORTING_FACTOR : 1)
        * (isInternal ? INTERNAL_FACTOR : 1)
        * (type.generated() ? generatedFactor : 1)
        * (type.kind() == TypeKind.ENUM ? ENUM_FACTOR : 1)
        * (type.annotations().contains("java.lang.Deprecated") ? DEPRECATED_FACTOR : 1);
  }
}
