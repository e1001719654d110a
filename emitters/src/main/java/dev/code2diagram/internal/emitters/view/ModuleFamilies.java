package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.BuildModule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Folds modules of one family into shared boxes, never in a way that would show a cycle that is
 * none.
 */
final class ModuleFamilies {
  private final List<List<BuildModule>> boxes = new ArrayList<>();
  private final Map<String, List<BuildModule>> boxByModule = new HashMap<>();

  private ModuleFamilies() {}

  /**
   * As few foldings as bring the boxes down to {@code most}, if any do. Each box has its largest
   * module first.
   */
  static List<List<BuildModule>> fold(
      List<BuildModule> modules,
      int most,
      Function<BuildModule, String> family,
      ToIntFunction<BuildModule> size) {
    var folding = new ModuleFamilies();
    Map<String, String> families = new HashMap<>();
    Map<String, Integer> sizes = new HashMap<>();
    for (BuildModule module : modules) {
      families.put(module.id(), family.apply(module));
      sizes.put(module.id(), size.applyAsInt(module));
      folding.boxes.add(new ArrayList<>(List.of(module)));
      folding.boxByModule.put(module.id(), folding.boxes.get(folding.boxes.size() - 1));
    }
    Comparator<BuildModule> largestFirst =
        Comparator.comparingInt(module -> -sizes.getOrDefault(module.id(), 0));
    // The smallest goes first, so that large modules keep boxes of their own.
    for (BuildModule module : modules.stream().sorted(largestFirst.reversed()).toList()) {
      List<BuildModule> box = folding.boxOf(module.id());
      if (folding.boxes.size() > most) {
        folding.boxes.stream()
            .filter(
                other ->
                    !other.contains(module)
                        && Objects.equals(
                            families.get(other.get(0).id()), families.get(module.id())))
            .sorted(
                Comparator.comparingInt(
                    other ->
                        other.stream()
                            .mapToInt(member -> sizes.getOrDefault(member.id(), 0))
                            .sum()))
            .filter(
                other ->
                    !folding.reachesThroughAThird(box, other)
                        && !folding.reachesThroughAThird(other, box))
            .findFirst()
            .ifPresent(other -> folding.join(box, other));
      }
    }
    return folding.boxes.stream().map(box -> box.stream().sorted(largestFirst).toList()).toList();
  }

  private List<BuildModule> boxOf(String module) {
    return boxByModule.getOrDefault(module, List.of());
  }

  private void join(List<BuildModule> box, List<BuildModule> into) {
    boxes.remove(box);
    into.addAll(box);
    box.forEach(module -> boxByModule.put(module.id(), into));
  }

  private boolean reachesThroughAThird(List<BuildModule> from, List<BuildModule> to) {
    Set<String> targets = to.stream().map(BuildModule::id).collect(Collectors.toSet());
    Set<String> seen =
        from.stream().map(BuildModule::id).collect(Collectors.toCollection(HashSet::new));
    Deque<String> pending =
        from.stream()
            .flatMap(module -> module.dependsOn().stream())
            .filter(id -> !targets.contains(id))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      for (BuildModule module : boxOf(pending.pop())) {
        if (seen.add(module.id())) {
          if (module.dependsOn().stream().anyMatch(targets::contains)) {
            return true;
          }
          pending.addAll(module.dependsOn());
        }
      }
    }
    return false;
  }
}
