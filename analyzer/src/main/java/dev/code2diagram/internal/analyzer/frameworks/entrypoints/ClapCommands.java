package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the subcommands that Rust's clap derives from enums. A command's code is its arm in the
 * {@code match} that dispatches on the enum.
 */
public final class ClapCommands implements Recogniser.OfTriggers {
  private static final Pattern VARIANT = Pattern.compile("(\\w++)::(\\p{Lu}\\w*+)(?!::)");
  private static final int MOST_NESTING = 6;

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.RUST, "clap");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    for (BoundMethod method : context.methods().toList()) {
      method.invocations().stream()
          .filter(ClapCommands::buildsSubcommand)
          .findFirst()
          .ifPresent(
              call ->
                  context.note(
                      method,
                      call.line(),
                      "the commands that are set up here with clap's builder are not listed"));
    }
    return new Search(context).run().stream().distinct();
  }

  private static boolean buildsSubcommand(BodyStep.Invoke call) {
    return call.name().matches("subcommands?")
        && call.arguments().size() == 1
        && call.target().isEmpty();
  }

  /** A function that matches on an enum, with the steps that it takes for each variant. */
  private record Dispatcher(BoundMethod method, Map<String, List<BodyStep>> arms) {}

  /** The search through one repository's enums. */
  private static final class Search {
    private final RecogniserContext context;
    private final Program program;
    private final Map<String, ClapEnum> enums = new LinkedHashMap<>();
    private final Map<String, Map<BoundMethod, Dispatcher>> dispatchersByEnum = new HashMap<>();
    private final InlineHandlers inlineHandlers = new InlineHandlers();
    private final List<EntryTrigger> triggers = new ArrayList<>();

    Search(RecogniserContext context) {
      this.context = context;
      this.program = context.program();
      program
          .types()
          .forEach(type -> ClapEnum.of(type).ifPresent(found -> enums.put(type.id(), found)));
    }

    List<EntryTrigger> run() {
      context
          .methods()
          .forEach(
              method ->
                  method.forEachStep(
                      step -> {
                        if (step instanceof BodyStep.Choice choice && choice.subject() != null) {
                          choice
                              .arms()
                              .forEach(
                                  arm ->
                                      addArm(
                                          arm, Objects.requireNonNull(choice.subject()), method));
                        }
                      }));
      Set<ClapEnum> roots = new LinkedHashSet<>(enums.values());
      enums
          .values()
          .forEach(
              parent ->
                  parent
                      .variants()
                      .forEach(variant -> nestedIn(parent, variant).forEach(roots::remove)));
      roots.forEach(root -> addCommands(root, "", 0));
      return triggers;
    }

    private void addArm(BodyStep.Arm arm, Expression subject, BoundMethod method) {
      for (Expression test : arm.tests()) {
        for (MatchResult pattern : VARIANT.matcher(test.source()).results().toList()) {
          enumOf(pattern.group(1), pattern.group(2), subject, method)
              .ifPresent(
                  id ->
                      dispatchersByEnum
                          .computeIfAbsent(id, key -> new LinkedHashMap<>())
                          .computeIfAbsent(method, key -> new Dispatcher(method, new HashMap<>()))
                          .arms()
                          .merge(
                              pattern.group(2),
                              arm.steps(),
                              (first, second) ->
                                  ownCalls(second).size() > ownCalls(first).size()
                                      ? second
                                      : first));
        }
      }
    }

    /** Where the subject's type is unknown, the pattern must fit only one enum of the module. */
    private Optional<String> enumOf(
        String written, String variant, Expression subject, BoundMethod method) {
      String known = written.equals("Self") ? method.owner() : subject.type().id();
      String module = program.ownerOf(method).model().module();
      List<BoundType> fitting =
          enums.values().stream()
              .map(ClapEnum::type)
              .filter(type -> type.constants().stream().anyMatch(own -> own.name().equals(variant)))
              .filter(
                  type ->
                      known.isEmpty()
                          ? type.model().name().equals(written)
                              && type.model().module().equals(module)
                          : type.id().equals(known))
              .toList();
      return fitting.size() == 1 ? Optional.of(fitting.get(0).id()) : Optional.empty();
    }

    private List<ClapEnum> nestedIn(ClapEnum parent, BoundVariable variant) {
      return parent.typesIn(variant, program).stream()
          .flatMap(id -> Stream.ofNullable(enums.get(id)))
          .filter(nested -> !nested.equals(parent))
          .toList();
    }

    private void addCommands(ClapEnum commands, String above, int depth) {
      // Other functions may match on the enum too, to look up a property of a few commands.
      Optional<Dispatcher> dispatcher =
          dispatchersByEnum.getOrDefault(commands.type().id(), Map.of()).values().stream()
              .max(
                  Comparator.comparingLong(
                          (Dispatcher found) ->
                              found.arms().values().stream()
                                  .filter(arm -> !ownCalls(arm).isEmpty())
                                  .count())
                      .thenComparingInt(found -> found.arms().size()));
      for (BoundVariable variant : commands.variants()) {
        String label = (above + " " + commands.wordOf(variant)).strip();
        List<ClapEnum> nested = depth < MOST_NESTING ? nestedIn(commands, variant) : List.of();
        nested.forEach(inner -> addCommands(inner, label, depth + 1));
        if (nested.isEmpty()) {
          Optional<BoundMethod> handler =
              label.equals(above) || label.contains("{")
                  ? Optional.empty()
                  : dispatcher.flatMap(found -> handlerOf(found, variant.name(), label));
          handler.ifPresentOrElse(
              found -> triggers.add(EntryTrigger.of(EntryPoint.Kind.COMMAND, label, found)),
              () ->
                  context
                      .resources()
                      .diagnostics()
                      .add(
                          Diagnostic.info(
                              commands.type().model().file(),
                              variant.line(),
                              "the code of this command is not found, so it is not listed")));
        }
      }
    }

    /** An arm that only calls one function, which no other arm calls, stands for that function. */
    private Optional<BoundMethod> handlerOf(Dispatcher dispatcher, String variant, String label) {
      List<BodyStep> arm = dispatcher.arms().getOrDefault(variant, List.of());
      List<BodyStep.Invoke> calls = BodyStep.invocationsIn(arm);
      if (calls.isEmpty()) {
        return Optional.empty();
      }
      Optional<BoundMethod> only =
          calls.size() == 1 ? program.method(calls.get(0).target()) : Optional.empty();
      return only.filter(
              called ->
                  dispatcher.arms().values().stream()
                          .filter(other -> ownCalls(other).contains(called.id()))
                          .count()
                      == 1)
          .or(
              () ->
                  Optional.of(
                      inlineHandlers.ofSteps(
                          arm,
                          InlineHandlers.nameFor("run", label),
                          dispatcher.method(),
                          calls.get(0).line(),
                          program)));
    }

    private static List<String> ownCalls(List<BodyStep> steps) {
      return BodyStep.invocationsIn(steps).stream()
          .map(BodyStep.Invoke::target)
          .filter(target -> !target.isEmpty())
          .toList();
    }
  }
}
