package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows which methods do a project's work: those that its flows run, the main flows above all. */
public final class MemberUsage {
  private static final Pattern QUERY =
      Pattern.compile(
          "(?i:find|get|list|count|exists|query|search|load|fetch|select|lookup|is|has|as|to|of|from|new|value|str|string|equals?|len)(?:[\\p{Lu}_].*)?");
  private static final Pattern WORD = Pattern.compile("\\w++");

  private final CodebaseIndex index;

  // The keys are "type#name", so that overloads count together.
  private final Set<String> inMainFlows = new HashSet<>();
  private final Set<String> callingOnInMainFlows = new HashSet<>();
  private final Set<String> inAnyFlow = new HashSet<>();
  private final Map<String, Set<String>> callingTypes = new HashMap<>();

  private final Set<String> typesInMainFlows = new HashSet<>();
  private final Set<String> namesInMainSignatures = new HashSet<>();

  MemberUsage(CodebaseIndex index) {
    this.index = index;
    List<Flow> mainFlows = index.mainFlows();
    Behaviour behaviour = index.codebase().behaviour();
    methodsOf(behaviour.flows()).forEach(method -> inAnyFlow.addAll(keysOf(method)));
    for (String method : methodsOf(mainFlows)) {
      inMainFlows.addAll(keysOf(method));
      typesInMainFlows.add(Ids.owner(method));
      index.member(method).ifPresent(this::addSignature);
    }
    mainFlows.stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> step.kind() != Flow.Kind.THROW)
        .forEach(step -> callingOnInMainFlows.addAll(keysOf(step.from())));
    for (Call call : behaviour.calls()) {
      if (!Ids.owner(call.from()).equals(Ids.owner(call.to()))) {
        callingTypes
            .computeIfAbsent(keyOf(call.to()), key -> new HashSet<>())
            .add(Ids.owner(call.from()));
      }
    }
  }

  /** Tells whether a method's name says that it only looks something up. */
  public static boolean isQuery(Member method) {
    return QUERY.matcher(method.name()).matches();
  }

  /** Tells whether a main flow goes on from a method, which so is more than a small helper. */
  public boolean carriesMainFlow(Member method) {
    return callingOnInMainFlows.contains(keyOf(method.id()));
  }

  boolean isInMainFlow(Member method) {
    return inMainFlows.contains(keyOf(method.id()));
  }

  boolean isInAnyFlow(Member method) {
    return inAnyFlow.contains(keyOf(method.id()));
  }

  /** Returns the number of other types that call a method. */
  int callers(Member method) {
    return callingTypes.getOrDefault(keyOf(method.id()), Set.of()).size();
  }

  /** Tells whether a main flow runs one of a type's methods, or passes the type on. */
  boolean isInMainFlow(CodeType type) {
    return typesInMainFlows.contains(type.id()) || namesInMainSignatures.contains(type.name());
  }

  private void addSignature(Member method) {
    Stream.concat(
            Stream.of(method.type()), method.parameters().stream().map(Member.Parameter::type))
        .flatMap(type -> WORD.matcher(type).results())
        .forEach(name -> namesInMainSignatures.add(name.group()));
  }

  private static Set<String> methodsOf(List<Flow> flows) {
    Set<String> methods = new HashSet<>();
    for (Flow flow : flows) {
      methods.add(flow.entry());
      flow.steps().stream()
          .filter(step -> step.kind() != Flow.Kind.THROW)
          .forEach(step -> methods.add(step.to()));
    }
    return methods;
  }

  /** A flow names the implementation, so the method of each supertype is credited too. */
  private List<String> keysOf(String method) {
    String owner = Ids.owner(method);
    return Stream.concat(Stream.of(owner), index.supertypes(owner).stream())
        .map(type -> type + "#" + Ids.memberName(method))
        .toList();
  }

  private static String keyOf(String method) {
    return Ids.owner(method) + "#" + Ids.memberName(method);
  }
}
