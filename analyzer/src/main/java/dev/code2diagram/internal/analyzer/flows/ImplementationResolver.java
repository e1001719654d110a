package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which implementation a call runs: the only one, or the one that dependency injection
 * would pick. Several threads may share one.
 */
final class ImplementationResolver {
  /** With more implementations than this, no one of them shows what usually happens. */
  private static final int MOST_WITH_A_REPRESENTATIVE = 12;

  private final Program program;
  private final Map<List<Object>, Optional<BoundMethod>> representatives =
      new ConcurrentHashMap<>();
  private final Map<String, Map<String, List<BoundMethod>>> methodsByName =
      new ConcurrentHashMap<>();
  private final Map<String, Map<BoundMethod, BoundType>> implementations =
      new ConcurrentHashMap<>();

  /**
   * The method that a call runs, and the class of the object that it runs on.
   *
   * @param note how it was chosen among several, or why none could be; otherwise an empty string
   */
  record Target(BoundMethod method, BoundType on, String note) {}

  ImplementationResolver(Program program) {
    this.program = program;
  }

  /**
   * Resolves a call that an object of the class {@code self} makes.
   *
   * @param chosenBefore the flow's earlier representatives, which it stays with or near
   */
  Target of(
      BoundMethod declared,
      BodyStep.Invoke call,
      BoundMethod caller,
      BoundType self,
      Set<BoundType> chosenBefore) {
    Expression receiver = call.receiver();
    boolean onSelf = receiver == null || receiver.source().equals("this");
    TypeReference receiverType = call.isOnJvm() || receiver == null ? call.on() : receiver.type();
    BoundType on =
        onSelf && program.lineage(self).contains(program.ownerOf(declared))
            ? self
            : program.type(receiverType.id()).orElse(program.ownerOf(declared));
    if (!call.dispatches()) {
      return new Target(declared, on, "");
    }
    BoundMethod own = inType(on, declared).orElse(declared);
    if (own.hasBody() && (on.isConcrete() || !own.equals(declared))) {
      return new Target(own, on, "");
    }
    Map<BoundMethod, BoundType> all =
        implementations.computeIfAbsent(
            on.id() + " " + declared.id(),
            key -> {
              Map<BoundMethod, BoundType> found = new LinkedHashMap<>();
              // Nothing implements a Spring Data repository, but something does its hand-written
              // fragment.
              program
                  .subtypes(program.subtypes(on.id()).isEmpty() ? declared.owner() : on.id())
                  .stream()
                  .filter(BoundType::isConcrete)
                  .forEach(
                      type ->
                          inType(type, declared)
                              .ifPresent(method -> found.putIfAbsent(method, type)));
              return found;
            });
    Optional<BoundMethod> chosen =
        all.size() == 1 ? all.keySet().stream().findFirst() : injected(all, call, caller);
    if (chosen.isPresent()) {
      return new Target(
          chosen.get(),
          program.subtypes(on.id()).stream().filter(BoundType::isConcrete).count() == 1
                  || all.size() > 1
              ? all.getOrDefault(chosen.get(), on)
              : program.ownerOf(chosen.get()),
          "");
    }
    if (!declared.hasBody() && !all.isEmpty()) {
      Map<BoundMethod, BoundType> candidates = nearest(all, chosenBefore);
      Optional<BoundMethod> standard = RepresentativeImplementation.defaultAmong(all);
      Optional<BoundMethod> shown =
          standard.isPresent() || all.size() > MOST_WITH_A_REPRESENTATIVE
              ? standard
              : representatives.computeIfAbsent(
                  List.of(candidates.keySet(), caller),
                  key -> RepresentativeImplementation.among(candidates, declared, caller, program));
      if (shown.isPresent()) {
        return new Target(
            shown.get(),
            all.getOrDefault(shown.get(), on),
            (standard.isPresent() ? "the default of " : "one of ")
                + English.count(all.size(), "implementation"));
      }
    }
    List<String> names =
        all.keySet().stream().map(method -> Ids.simpleOwner(method.owner())).toList();
    return new Target(
        declared,
        on,
        all.isEmpty() || declared.hasBody()
            ? ""
            : English.count(all.size(), "implementation") + ": " + English.list(names, 3));
  }

  /**
   * Returns the implementations in a class that was chosen before, or else in its package or its
   * module, or else all.
   */
  private static Map<BoundMethod, BoundType> nearest(
      Map<BoundMethod, BoundType> all, Set<BoundType> chosenBefore) {
    for (Function<CodeType, String> place :
        List.<Function<CodeType, String>>of(
            CodeType::id, CodeType::packageName, CodeType::module)) {
      Set<String> places =
          chosenBefore.stream().map(type -> place.apply(type.model())).collect(Collectors.toSet());
      Map<BoundMethod, BoundType> near = new LinkedHashMap<>(all);
      near.values().removeIf(type -> !places.contains(place.apply(type.model())));
      if (!near.isEmpty()) {
        return near;
      }
    }
    return all;
  }

  /** Returns the implementation of a method that an instance of this type runs. */
  private Optional<BoundMethod> inType(BoundType type, BoundMethod declared) {
    return methodsByName
        .computeIfAbsent(
            type.id(),
            id ->
                program.lineage(type).stream()
                    .flatMap(owner -> owner.methods().stream())
                    .collect(Collectors.groupingBy(BoundMethod::name)))
        .getOrDefault(declared.name(), List.of())
        .stream()
        .filter(
            method ->
                method.hasBody()
                    && (method.equals(declared) || method.overrides().contains(declared.id())))
        .findFirst();
  }

  /**
   * Picks the bean that is injected into the receiver's field: by a qualifier on the field or its
   * constructor parameter, else the primary bean, else the bean with the field's name.
   */
  private Optional<BoundMethod> injected(
      Map<BoundMethod, BoundType> all, BodyStep.Invoke call, BoundMethod caller) {
    String fieldId = call.receiver() == null ? "" : call.receiver().field();
    if (fieldId.isEmpty()) {
      return Optional.empty();
    }
    String name = Ids.memberName(fieldId);
    BoundType holder = program.type(Ids.owner(fieldId)).orElse(program.ownerOf(caller));
    List<Annotation> annotations =
        Stream.concat(
                holder.fields().stream(),
                holder.methods().stream()
                    .filter(
                        method ->
                            method.name().equals(BoundMethod.CONSTRUCTOR)
                                || method.name().startsWith("set"))
                    .flatMap(method -> method.parameters().stream()))
            .filter(variable -> variable.name().equals(name))
            .flatMap(variable -> variable.annotations().stream())
            .toList();
    List<String> qualifiers =
        annotations.stream()
            .filter(
                annotation ->
                    Set.of("Qualifier", "Named", "Resource").contains(annotation.simpleName()))
            .flatMap(annotation -> annotation.all("value", "name").stream())
            .toList();
    List<Predicate<BoundType>> rules =
        List.of(
            type -> qualifiers.stream().anyMatch(qualifier -> isBeanNamed(type, qualifier)),
            type ->
                annotations.stream()
                    .anyMatch(
                        annotation ->
                            type.has(annotation.simpleName())
                                && program
                                    .type(annotation.name())
                                    .filter(own -> own.has("Qualifier"))
                                    .isPresent()),
            type -> qualifiers.isEmpty() && type.has("Primary"),
            type ->
                qualifiers.isEmpty()
                    && type.has("Service", "Component", "Repository")
                    && isBeanNamed(type, name));
    return rules.stream()
        .map(
            rule ->
                all.entrySet().stream()
                    .filter(entry -> rule.test(entry.getValue()))
                    .map(Map.Entry::getKey)
                    .toList())
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .findFirst();
  }

  private static boolean isBeanNamed(BoundType type, String name) {
    return type.model().name().equalsIgnoreCase(name)
        || type.annotations().stream()
            .anyMatch(
                annotation ->
                    Set.of("Service", "Component", "Repository", "Qualifier", "Named")
                            .contains(annotation.simpleName())
                        && annotation.first("value").equals(name));
  }
}
