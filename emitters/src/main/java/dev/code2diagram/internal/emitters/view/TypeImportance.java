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
 * How much a newcomer needs to know a type: entry points, and public types that are used and do
 * work.
 */
final class TypeImportance {
  private static final Map<Stereotype, Double> BONUS =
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

  private final Map<String, Integer> fanIn = new HashMap<>();
  private final Map<String, Integer> fanOut = new HashMap<>();
  private final Map<String, Double> known = new ConcurrentHashMap<>();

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
    return known.computeIfAbsent(
        type.id(),
        id -> {
          double size = StrictMath.log(1 + Math.max(0, type.endLine() - type.line()) / 40.0);
          double rank =
              0.1
                  + Math.sqrt(fanIn.getOrDefault(id, 0))
                  + 0.6 * Math.sqrt(fanOut.getOrDefault(id, 0))
                  + 0.6 * size
                  + BONUS.getOrDefault(type.stereotype(), 0.0);
          boolean supporting =
              type.kind() == TypeKind.ANNOTATION
                  || SUPPORTING.matcher(type.name()).matches()
                  || type.isSupportingFile();
          boolean hidden =
              type.stereotype().isNone()
                  && (!type.modifiers().contains("public")
                      || (type.packageName().contains(".internal")
                          && !type.language().isOrganisedInFiles()));
          boolean isSample = SAMPLES.matcher(type.packageName()).matches();
          boolean namesItsDomain =
              type.domain() != null && Words.lowerCase(type.name()).contains(type.domain());
          return rank
              * (namesItsDomain ? 1.25 : 1)
              * (supporting || isSample ? 0.3 : 1)
              * (hidden ? 0.7 : 1)
              * (type.generated() ? type.language().isOrganisedInFiles() ? 0.05 : 0.3 : 1)
              * (type.kind() == TypeKind.ENUM ? 0.7 : 1)
              * (type.annotations().contains("java.lang.Deprecated") ? 0.4 : 1);
        });
  }
}
