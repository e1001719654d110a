package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Links the bodies and decorators of all files of one platform, and makes the program's types of
 * them.
 */
final class LinkedBodies {

  private final ImportResolver resolver;
  final SymbolIds ids;

  /** The steps of each method by its id, and of each type's initialisers by the type's id. */
  private final Map<String, List<BodyStep>> steps = new HashMap<>();

  private final Map<String, List<Annotation>> decorators = new HashMap<>();
  private final Map<String, List<Expression>> classes = new HashMap<>();
  private final Map<String, List<Form.Call>> callsByKey = new HashMap<>();
  private final Map<String, LinkedFunction> functions = new HashMap<>();
  private final GlobalNames globals;

  LinkedBodies(
      List<ParsedSource> sources, ImportResolver resolver, SymbolIds ids, DiagnosticLog log) {
    this.resolver = resolver;
    this.ids = ids;
    globals = new GlobalNames(sources, resolver, ids);
    for (ParsedSource source : sources) {
      log.guarded(source.path, () -> Optional.of(new BodyLinker(source, globals, this).linkFile()));
    }
  }

  Collection<LinkedType> types() {
    return globals.types();
  }

  void addFunction(LinkedFunction function) {
    stepsOf(function.methodId()).addAll(function.body());
    functions.merge(
        function.methodId(), function, (first, second) -> first.hasBody ? first : second);
  }

  BoundType bind(CodeType type, ParsedSource file, TypeHierarchy hierarchy) {
    List<LinkedType> ancestors = hierarchy.ancestorsOf(type.id());
    List<BoundMethod> methods = new ArrayList<>();
    List<BoundVariable> fields = new ArrayList<>();
    List<BoundVariable> constants = new ArrayList<>();
    int mainLine = type.id().equals(ids.ofFile(file)) ? file.facts.mainLine() : 0;
    for (Member member : type.members()) {
      if (member.kind() == Member.Kind.FIELD || member.kind() == Member.Kind.CONSTANT) {
        (member.kind() == Member.Kind.FIELD ? fields : constants)
            .add(
                new BoundVariable(
                    member.name(),
                    named(member.type()),
                    member.modifiers(),
                    decorators.getOrDefault(member.id(), List.of()),
                    member.line()));
      } else if (mainLine > 0 && member.id().endsWith("#main()")) {
        methods.add(method(type, member, mainLine, List.of(BoundMethod.MAIN), List.of()));
        mainLine = 0;
      } else {
        methods.add(
            method(
                type,
                member,
                member.line(),
                member.modifiers(),
                hierarchy.overriddenBy(member.name(), ancestors)));
      }
    }
    if (mainLine > 0) {
      methods.add(
          BoundMethod.ofInlineCode(
              type.id(),
              "main",
              mainLine,
              List.of(BoundMethod.MAIN),
              stepsFrom(mainLine, type),
              ""));
    }
    methods.add(
        new BoundMethod(
            type.id(),
            type.id(),
            BoundMethod.INITIALIZER,
            type.line(),
            List.of(),
            List.of(),
            List.of(),
            TypeReference.UNKNOWN,
            List.of(),
            true,
            false,
            steps.getOrDefault(type.id(), List.of())));
    List<TypeReference> supertypes = new ArrayList<>();
    type.supertypes().forEach(written -> supertypes.add(supertype(written, file)));
    for (LinkedType ancestor : ancestors) {
      if (supertypes.stream().noneMatch(known -> known.id().equals(ancestor.id))) {
        supertypes.add(new TypeReference(ancestor.id, ancestor.id, List.of()));
      }
    }
    return new BoundType(
        type,
        decorators.getOrDefault(type.id(), List.of()),
        List.of(),
        supertypes,
        fields,
        constants,
        methods,
        classes.getOrDefault(type.id(), List.of()));
  }

  List<BodyStep> stepsOf(String id) {
    return steps.computeIfAbsent(id, key -> new ArrayList<>());
  }

  List<Annotation> decoratorsOf(String id) {
    return decorators.computeIfAbsent(id, key -> new ArrayList<>());
  }

  void addClass(LinkedType type) {
    classes.put(type.id, List.of(type.expression));
  }

  void addCall(String key, Form.Call call) {
    callsByKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(call);
  }

  List<Form.Call> callsWithKeys(String... keys) {
    return Stream.of(keys)
        .filter(key -> !key.isEmpty())
        .flatMap(key -> callsByKey.getOrDefault(key, List.of()).stream())
        .toList();
  }

  private BoundMethod method(
      CodeType type, Member member, int line, List<String> modifiers, List<String> overrides) {
    LinkedFunction function = functions.get(member.id());
    List<BoundVariable> parameters =
        member.parameters().stream()
            .map(
                parameter ->
                    new BoundVariable(
                        parameter.name(), named(parameter.type()), List.of(), List.of(), line))
            .toList();
    return new BoundMethod(
        member.id(),
        type.id(),
        member.kind() == Member.Kind.CONSTRUCTOR ? BoundMethod.CONSTRUCTOR : member.name(),
        line,
        modifiers,
        decorators.getOrDefault(member.id(), List.of()),
        parameters,
        named(member.type()),
        overrides,
        function != null && function.hasBody,
        function != null && type.kind() != TypeKind.FILE && isAccessor(function),
        steps.getOrDefault(member.id(), List.of()),
        member.file());
  }

  /** Returns what a script does from the line on which it tests whether it is the main program. */
  private List<BodyStep> stepsFrom(int line, CodeType script) {
    for (BodyStep step : steps.getOrDefault(script.id(), List.of())) {
      if (step instanceof BodyStep.Choice choice
          && !choice.arms().isEmpty()
          && lastCallLine(choice.arms().get(0).steps()) >= line) {
        return choice.arms().get(0).steps();
      }
    }
    return List.of();
  }

  /** Returns the line of the last call among some steps, or 0 if they make none. */
  private static int lastCallLine(List<BodyStep> steps) {
    List<Integer> lines = new ArrayList<>(List.of(0));
    BodyStep.forEach(
        steps,
        step -> {
          if (step instanceof BodyStep.Invoke call) {
            lines.add(call.line());
          }
        });
    return Collections.max(lines);
  }

  /**
   * Tells whether a method only returns a field, or only sets one and returns its own object, as a
   * builder's does.
   */
  private static boolean isAccessor(LinkedFunction function) {
    if (function.results().size() != 1 || function.body().size() > 2) {
      return false;
    }
    Form result = function.results().get(0).form();
    boolean isGetter =
        function.parameters().isEmpty()
            && function.body().size() == 1
            && (result instanceof Form.Variable || result instanceof Form.MemberAccess);
    return isGetter
        || (result instanceof LinkedType
            && function.body().stream()
                .allMatch(
                    step -> step instanceof BodyStep.Return || step instanceof BodyStep.Invoke));
  }

  private TypeReference supertype(String written, ParsedSource file) {
    List<String> path =
        Words.segments(written.replace("::", ".").replaceFirst("(?s)[^\\w.].*", ""));
    Optional<Symbol> declared =
        path.isEmpty() ? Optional.empty() : resolver.named(file, path, true);
    return new TypeReference(
        written, declared.filter(ids::isType).map(ids::ofType).orElse(""), List.of());
  }

  private static TypeReference named(String type) {
    return type.isEmpty() ? TypeReference.UNKNOWN : new TypeReference(type, "", List.of());
  }
}
