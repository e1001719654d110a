package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says where the work of a flow is done, for a card that has nothing else to say of it. */
public final class CardCalls {
  private static final int MOST_NAMED = 3;

  private CardCalls() {}

  /** Names the entry point's calls that lead to the most steps, in the order of the code. */
  public static String of(OnboardingGuide guide, Flow flow) {
    Map<String, Integer> stepsByCall = new LinkedHashMap<>();
    String current = "";
    for (Flow.Step step : flow.steps()) {
      if (step.depth() == 0) {
        boolean isOwnCall =
            step.kind() == Flow.Kind.CALL
                && guide.index.member(step.to()).isPresent()
                && !guide.index.isUnnamed(step.to())
                && !Ids.owner(step.to()).matches(".*(Error|Exception|Logger)");
        current = isOwnCall ? "`" + guide.names.of(step.to()) + "`" : "";
      }
      stepsByCall.merge(current, 1, Integer::sum);
    }
    stepsByCall.remove("");
    List<String> largest =
        stepsByCall.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(Map.Entry::getKey)
            .toList();
    return largest.isEmpty()
        ? ""
        : "Its steps include "
            + English.list(stepsByCall.keySet().stream().filter(largest::contains).toList())
            + ".";
  }
}
