package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.Callbacks;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the commands of Go's urfave/cli, from the application that is run down to each action. */
public final class UrfaveCommands implements Recogniser.OfTriggers {
  private static final Libraries LIBRARIES = Libraries.of(Language.GO, "github.com/urfave/cli");
  private static final List<String> LISTS = List.of("Commands", "Subcommands");
  private static final int MOST_NESTING = 6;

  @Override
  public Libraries libraries() {
    return LIBRARIES;
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    var callbacks = new Callbacks(context);
    List<EntryTrigger> triggers = new ArrayList<>();
    context.methods().forEach(method -> new Search(context, callbacks, method, triggers).run());
    return triggers.stream().distinct();
  }

  /** The search for the commands that one method gives to an application. */
  private record Search(
      RecogniserContext context,
      Callbacks callbacks,
      BoundMethod method,
      List<EntryTrigger> triggers) {
    void run() {
      Set<String> applications = new HashSet<>();
      for (BodyStep.Invoke call : method.invocations()) {
        Expression receiver = call.receiver();
        if (receiver != null && call.name().matches("Run(Context|AndExitOnError)?")) {
          for (Value application : ValueTracer.trace(receiver, Trail.START)) {
            if (ValueTracer.libraryTypes(application).stream().anyMatch(LIBRARIES::include)) {
              applications.add(receiver.source());
              addChildren(application, List.of());
            }
          }
        } else if (call.name().equals("NewApp")
            && receiver != null
            && LIBRARIES.include(receiver.source())) {
          // The application may be run elsewhere, but "Commands" can only be its own list here.
          applications.add("");
        }
      }
      method.forEachStep(step -> addLaterCommands(step, applications));
    }

    private void addLaterCommands(BodyStep step, Set<String> applications) {
      if (step instanceof BodyStep.Assign assign) {
        addToList(assign.on(), assign.field(), List.of(assign.value()), applications);
      } else if (step instanceof BodyStep.Invoke call
          && call.name().equals("append")
          && !call.arguments().isEmpty()
          && call.arguments().get(0).form() instanceof Form.MemberAccess list) {
        addToList(
            list.object().source(),
            list.name(),
            call.arguments().subList(1, call.arguments().size()),
            applications);
      }
    }

    private void addToList(
        String owner, String list, List<Expression> commands, Set<String> applications) {
      if (list.equals("Commands") && (applications.contains(owner) || applications.contains(""))) {
        commands.forEach(command -> addAll(command, Trail.START, List.of()));
      } else if (LISTS.contains(list)) {
        noteMissing();
      }
    }

    private void addChildren(Value parent, List<String> path) {
      Map<String, Expression> properties = ObjectProperties.of(parent);
      for (String list : LISTS) {
        Expression children = properties.get(list);
        if (children != null && path.size() < MOST_NESTING) {
          addAll(children, parent.trail(), path);
        }
      }
    }

    private void addAll(Expression commands, Trail trail, List<String> above) {
      for (Value list : ValueTracer.trace(commands, trail)) {
        ValueTracer.elements(list).forEach(command -> add(command, above));
      }
    }

    private void add(Value command, List<String> above) {
      Map<String, Expression> properties = ObjectProperties.of(command);
      Expression written = properties.get("Name");
      TracedText name = written == null ? null : TracedText.of(written, command.trail()).get(0);
      if (name == null || !name.isKnownWhole()) {
        noteMissing();
        return;
      }
      List<String> path = Stream.concat(above.stream(), Stream.of(name.text())).toList();
      String label = String.join(" ", path);
      Expression action = properties.get("Action");
      List<BoundMethod> handlers =
          callbacks.of(
              action, command.trail(), InlineHandlers.nameFor("run", label), method, method.line());
      handlers.forEach(
          handler -> triggers.add(EntryTrigger.of(EntryPoint.Kind.COMMAND, label, handler)));
      if (action != null && handlers.isEmpty()) {
        noteMissing();
      }
      addChildren(command, path);
    }

    private void noteMissing() {
      context.note(
          method,
          method.line(),
          "some commands that are set up here cannot be followed, so they are not listed");
    }
  }
}
