package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.DomainConcepts;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows which functions and types one part of the code uses of another. */
public final class CrossingCalls {
  private static final Pattern ACCESSOR = Pattern.compile("(get|set|is|has|with)[\\p{Lu}_].*");

  /** A call from one top-level type to a method of another. */
  private record Crossing(CodeType caller, String method) {}

  private final CodebaseIndex index;
  private final DomainConcepts concepts;
  private final Map<String, List<Crossing>> byCalledType = new HashMap<>();
  private final Map<String, Boolean> doesWork = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> fieldKeysByType = new ConcurrentHashMap<>();

  CrossingCalls(CodebaseIndex index, DomainConcepts concepts) {
    this.index = index;
    this.concepts = concepts;
    Set<List<String>> seen = new HashSet<>();
    for (Call call : index.codebase().behaviour().calls()) {
      CodeType caller = index.topLevelOf(Ids.owner(call.from())).orElse(null);
      CodeType called = index.topLevelOf(Ids.owner(call.to())).orElse(null);
      if (caller != null
          && called != null
          && caller.domain() != null
          && !caller.id().equals(called.id())
          && seen.add(List.of(caller.id(), call.to()))) {
        byCalledType
            .computeIfAbsent(called.id(), type -> new ArrayList<>())
            .add(new Crossing(caller, call.to()));
      }
    }
  }

  /** Returns the methods of one domain that another calls, those with the most callers first. */
  public List<String> methods(Domain from, Domain to) {
    return mostCalled(
        index.typesOf(to).stream()
            .flatMap(type -> byCalledType.getOrDefault(type.id(), List.of()).stream())
            .filter(call -> from.id().equals(call.caller().domain())));
  }

  /** Returns the methods of a type that other types call, those with the most callers first. */
  List<String> methodsOf(CodeType type) {
    return mostCalled(byCalledType.getOrDefault(type.id(), List.of()).stream());
  }

  /** Returns the other types that call a method, the most important first. */
  List<CodeType> callersOf(CodeType type, String method) {
    return byCalledType.getOrDefault(type.id(), List.of()).stream()
        .filter(call -> call.method().equals(method))
        .map(Crossing::caller)
        .sorted(Comparator.comparingDouble(caller -> -index.rank(caller)))
        .toList();
  }

  /**
   * Returns the types of one domain that another uses, except the owners of the methods that are
   * named beside them. Files count only if there is nothing else to name.
   */
  public List<CodeType> types(Domain from, Domain to, List<String> namedMethods) {
    Set<String> owners = namedMethods.stream().map(Ids::owner).collect(Collectors.toSet());
    List<CodeType> used = CodebaseIndex.mostUsed(index.uses(from, to), Integer.MAX_VALUE);
    List<CodeType> types =
        used.stream()
            .filter(type -> type.kind() != TypeKind.FILE && !owners.contains(type.id()))
            .toList();
    return types.isEmpty() && namedMethods.isEmpty() ? used : types;
  }

  private List<String> mostCalled(Stream<Crossing> calls) {
    Set<String> overloaded = new HashSet<>();
    return calls
        .collect(Collectors.groupingBy(Crossing::method, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .filter(method -> doesWork.computeIfAbsent(method, this::isOperation))
        .filter(method -> overloaded.add(Ids.owner(method) + "#" + Ids.memberName(method)))
        .toList();
  }

  /** A constructor or an accessor says no more than the name of its type. */
  private boolean isOperation(String id) {
    Member method = index.member(id).orElse(null);
    CodeType owner = index.declared(Ids.owner(id)).orElse(null);
    if (method == null || owner == null || method.kind() != Member.Kind.METHOD) {
      return false;
    }
    String property =
        Words.key(
            ACCESSOR.matcher(method.name()).matches()
                ? method.name().replaceFirst("^[a-z]+", "")
                : method.name());
    boolean isAccessor =
        fieldKeysByType.computeIfAbsent(owner.id(), key -> fieldKeys(owner)).contains(property)
            || (ACCESSOR.matcher(method.name()).matches() && concepts.isStored(owner));
    return !isAccessor
        && !method.name().matches("new|default|toString|String|equals|hashCode|__\\w+__")
        && !method.modifiers().contains("generated")
        && !method.modifiers().contains(Member.INLINE);
  }

  private static Set<String> fieldKeys(CodeType type) {
    return type.members().stream()
        .filter(member -> member.kind() == Member.Kind.FIELD)
        .map(field -> Words.key(field.name()))
        .collect(Collectors.toSet());
  }
}
