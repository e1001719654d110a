package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows what Django and its REST framework do for a class that only declares its model, form or
 * serializer: which of the class's own methods they call, and what they read and write.
 */
record DjangoConventions(RecogniserContext context) {
  /** One thing that the framework does. */
  sealed interface Action {}

  /** It calls a method of the repository, on an object of this class. */
  record Hook(BoundMethod method, BoundType on) implements Action {}

  /** It reads or writes the table of a model. */
  record Access(ExternalCall.Store store) implements Action {}

  record Render(String template) implements Action {}

  /**
   * Returns what a generic view does in a handler that it inherits, or nothing for any other
   * method.
   */
  List<Action> ofInherited(BoundMethod handler, BoundType view) {
    if (!view.model().file().endsWith(".py")
        || !handler.body().isEmpty()
        || !handler.modifiers().contains(BoundMethod.INLINE)) {
      return List.of();
    }
    String bases = String.join(" ", ClassValues.libraryBases(view, context.program()));
    Stream<Stream<Action>> actions =
        switch (handler.name()) {
          case "get" ->
              Stream.of(
                  bases.matches(".*(List|Detail|Update|Delete)View.*")
                      ? load(view)
                      : Stream.empty(),
                  hook(view, "get_context_data"),
                  render(view));
          case "post" -> Stream.of(submit(view, bases));
          case "list", "retrieve" -> Stream.of(load(view));
          case "create" -> Stream.of(serialize(view, "create"));
          case "update", "partial_update" -> Stream.of(load(view), serialize(view, "update"));
          case "destroy" ->
              Stream.of(
                  load(view),
                  either(hook(view, "perform_destroy"), access(view, "delete", Flow.Access.WRITE)));
          default -> Stream.empty();
        };
    return actions.flatMap(Function.identity()).toList();
  }

  /**
   * Returns the write that a call makes by the {@code save} of a model's form or serializer, or
   * null.
   */
  ExternalCall.@Nullable Store effectOf(BodyStep.Invoke call) {
    Expression commit = call.keywords().get("commit");
    if (call.isOnJvm()
        || !call.name().equals("save")
        || !call.target().isEmpty()
        || (commit != null && !ClassValues.isTrue(commit))) {
      return null;
    }
    return context
        .program()
        .type(call.on().id())
        .flatMap(form -> classAt(form, "Meta", "model"))
        .flatMap(model -> storeOf(model, Flow.Access.WRITE))
        .orElse(null);
  }

  private Stream<Action> load(BoundType view) {
    return either(
        hook(view, "get_object"),
        either(hook(view, "get_queryset"), access(view, "get", Flow.Access.READ)));
  }

  private Stream<Action> submit(BoundType view, String bases) {
    List<BoundType> form = classAt(view, "form_class").stream().toList();
    Optional<BoundMethod> own = method(view, "form_valid");
    // A view that takes a valid form itself leaves the saving to the framework only by calling on
    // it.
    boolean passesOn =
        own.stream()
            .allMatch(
                method ->
                    method.invocations().stream()
                        .anyMatch(call -> call.name().equals("form_valid")));
    Stream<Action> saving = Stream.empty();
    if (passesOn && bases.matches(".*(Create|Update)View.*")) {
      saving = saveBy(form, "save", view);
    } else if (passesOn && bases.contains("DeleteView")) {
      saving = access(view, "delete", Flow.Access.WRITE);
    } else if (own.stream()
        .flatMap(method -> method.invocations().stream())
        .anyMatch(DjangoConventions::savesTheForm)) {
      saving = saveBy(form, "save", view);
    }
    return Stream.of(
            form.stream().flatMap(type -> hook(type, "clean")),
            form.stream()
                .flatMap(type -> classAt(type, "Meta", "model").stream())
                .flatMap(model -> hook(model, "clean")),
            hook(view, "form_valid"),
            saving)
        .flatMap(Function.identity());
  }

  /**
   * Returns how a form or a serializer saves. If it has its own method for that, the model is still
   * written where that method saves an object of unknown class, or calls the inherited method.
   */
  private Stream<Action> saveBy(List<BoundType> savers, String name, BoundType view) {
    boolean writesTheModel =
        savers.stream()
            .flatMap(type -> method(type, name).stream())
            .allMatch(
                own ->
                    own.invocations().stream()
                        .anyMatch(
                            call ->
                                call.name().matches("save|" + name)
                                    && call.target().isEmpty()
                                    && call.keywords().get("commit") == null
                                    && call.on().id().isEmpty()));
    return Stream.concat(
        savers.stream().flatMap(type -> hook(type, name)),
        writesTheModel ? access(view, "save", Flow.Access.WRITE) : Stream.empty());
  }

  private static boolean savesTheForm(BodyStep.Invoke call) {
    return call.name().equals("save")
        && call.target().isEmpty()
        && call.receiver() != null
        && call.receiver().source().equals("form");
  }

  private Stream<Action> serialize(BoundType view, String verb) {
    List<BoundType> serializer = classAt(view, "serializer_class").stream().toList();
    boolean saves =
        method(view, "perform_" + verb).stream()
            .allMatch(
                method ->
                    method.invocations().stream()
                        .anyMatch(call -> call.name().matches("save|perform_" + verb)));
    Stream<Action> saving = saves ? saveBy(serializer, verb, view) : Stream.empty();
    return Stream.of(
            serializer.stream().flatMap(type -> hook(type, "validate")),
            hook(view, "perform_" + verb),
            saving)
        .flatMap(Function.identity());
  }

  private static Stream<Action> render(BoundType view) {
    return ClassValues.text(ClassValues.attribute(view, "template_name"))
        .filter(Responses::isTemplate)
        .<Action>map(Render::new)
        .stream();
  }

  /** A model that overrides the method is followed into it. */
  private Stream<Action> access(BoundType view, String name, Flow.Access access) {
    return modelOf(view).stream()
        .flatMap(
            model ->
                either(
                    access == Flow.Access.WRITE ? hook(model, name) : Stream.empty(),
                    storeOf(model, access).<Action>map(store -> new Access(store)).stream()));
  }

  private Optional<ExternalCall.Store> storeOf(BoundType model, Flow.Access access) {
    return Optional.ofNullable(context.tableByType().get(model.id()))
        .map(table -> new ExternalCall.Store(Technologies.SQL, List.of(table), access));
  }

  private Optional<BoundType> modelOf(BoundType view) {
    return classAt(view, "model")
        .or(() -> classAt(view, "form_class", "Meta", "model"))
        .or(() -> classAt(view, "serializer_class", "Meta", "model"));
  }

  private Optional<BoundType> classAt(BoundType type, String... path) {
    return ClassValues.attribute(type, path).stream()
        .flatMap(value -> ClassValues.classOf(value.origin(), context.program()).stream())
        .findFirst();
  }

  private Stream<Action> hook(BoundType type, String name) {
    return method(type, name).<Action>map(method -> new Hook(method, type)).stream();
  }

  private Optional<BoundMethod> method(BoundType type, String name) {
    return ClassValues.lineage(type, context.program()).stream()
        .flatMap(own -> own.methods().stream())
        .filter(
            method ->
                method.name().equals(name) && !method.modifiers().contains(BoundMethod.INLINE))
        .findFirst();
  }

  /** Returns the repository's own way of doing something, or the framework's if it has none. */
  private static Stream<Action> either(Stream<Action> own, Stream<Action> inherited) {
    List<Action> found = own.toList();
    return found.isEmpty() ? inherited : found.stream();
  }
}
