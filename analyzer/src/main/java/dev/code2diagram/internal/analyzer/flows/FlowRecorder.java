package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ModuleConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the steps of one flow. */
final class FlowRecorder {
  /**
   * A method that is being followed, with the class of its object and the branches and loops it is
   * in.
   */
  record Frame(BoundMethod method, BoundType self, int depth, List<Flow.Block> blocks) {
    Frame in(Flow.Block block) {
      return new Frame(
          method, self, depth, Stream.concat(blocks.stream(), Stream.of(block)).toList());
    }
  }

  /** The texts that a flow shows for one step. */
  record StepTexts(
      String result, String system, String detail, String note, Flow.@Nullable Access access) {
    static final StepTexts NONE = new StepTexts("", "", "", "");

    StepTexts(String result, String system, String detail, String note) {
      this(result, system, detail, note, null);
    }
  }

  private final RecogniserContext context;
  private final List<Flow.Step> steps = new ArrayList<>();
  private BodyStep.@Nullable Invoke lastStoreCall;

  FlowRecorder(RecogniserContext context) {
    this.context = context;
  }

  int size() {
    return steps.size();
  }

  List<Flow.Step> all() {
    return List.copyOf(steps);
  }

  void add(Frame frame, String to, Flow.Kind kind, StepTexts texts, int line) {
    add(frame, to, kind, texts, line, null);
  }

  private void add(
      Frame frame,
      String to,
      Flow.Kind kind,
      StepTexts texts,
      int line,
      Flow.@Nullable Statement statement) {
    Evidence place = context.at(frame.method(), line);
    steps.add(
        new Flow.Step(
            frame.method().id(),
            to,
            kind,
            frame.depth(),
            texts.result(),
            texts.system(),
            texts.detail(),
            texts.note(),
            frame.blocks(),
            place.file(),
            place.line(),
            texts.access(),
            statement));
  }

  /** Adds a store's step. The calls of one chain, which build one query, make one step. */
  @SuppressWarnings("ReferenceEquality") // Two calls that are written alike are not one call.
  void addStore(Frame frame, BodyStep.Invoke call, ExternalCall.Store store, String ownTables) {
    String system = ModuleConnection.SYSTEM_PREFIX + store.technology();
    String tables = ownTables;
    Flow.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    boolean continues = call.chain().stream().anyMatch(link -> link == lastStoreCall);
    lastStoreCall = call;
    if (continues
        && last != null
        && last.kind() == Flow.Kind.STORE
        && last.system().equals(system)) {
      boolean saysMore =
          (store.access() == Flow.Access.WRITE && last.access() != Flow.Access.WRITE)
              || (last.detail().isEmpty() && !tables.isEmpty());
      if (!saysMore) {
        return;
      }
      steps.remove(steps.size() - 1);
      tables = tables.isEmpty() ? last.detail() : tables;
    }
    add(
        frame,
        FlowLabels.calledBy(call),
        Flow.Kind.STORE,
        new StepTexts(FlowLabels.ofResult(call.result()), system, tables, "", store.access()),
        call.line(),
        Statements.of(call, store));
  }
}
