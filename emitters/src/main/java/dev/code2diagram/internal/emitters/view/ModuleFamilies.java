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
 * Merges related build modules into shared boxes to shrink the module diagram. It avoids any merge
 * that would make the diagram show a cycle that does not exist.
 */
final class ModuleFamilies {
  private final List<List<BuildModule>> boxes = new ArrayList<>();
  private final Map<String, List<BuildModule>> boxByModule = new HashMap<>();

  private ModuleFamilies() {}

  /**
   * Merges as few modules as are needed to get down to {@code most} boxes, if that is possible.
   * Each box lists its largest module first.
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
    ToIntFunction<List<BuildModule>> boxSize =
        box -> box.stream().mapToInt(member -> sizes.getOrDefault(member.id(), 0)).sum();
    Comparator<BuildModule> largestFirst =
        Comparator.comparingInt(module -> -sizes.getOrDefault(module.id(), 0));
    // The smallest modules are merged first, so that large modules keep boxes of their own.
    for (BuildModule module : modules.stream().sorted(largestFirst.reversed()).toList()) {
      if (folding.boxes.size() <= most) {
        break;
      }
      List<BuildModule> box = folding.boxOf(module.id());
      String ownFamily = families.get(module.id());
      folding.boxes.stream()
          .filter(other -> !other.contains(module))
          .filter(other -> Objects.equals(families.get(other.get(0).id()), ownFamily))
          .sorted(Comparator.comparingInt(boxSize))
          .filter(other -> !folding.reachesThroughAThird(box, other))
          .filter(other -> !folding.reachesThroughAThird(other, box))
          .findFirst()
          .ifPresent(other -> folding.join(box, other));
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
