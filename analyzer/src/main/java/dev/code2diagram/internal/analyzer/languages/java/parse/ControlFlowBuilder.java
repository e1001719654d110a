package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the control-flow graph of a method body. Statements nested beyond a given depth are folded
 * into one step.
 */
final class ControlFlowBuilder {
  private static final int MAX_CASES = 7;

  /** An outgoing edge of a step that is not connected yet and will lead to the next step. */
  private record OpenEdge(int step, String label) {}

  /** A statement that a break or continue can target, with the edges that have jumped to it. */
  private record JumpTarget(Statement statement, List<OpenEdge> breaks, List<OpenEdge> continues) {}

  final List<ControlFlowGraph.Step> steps = new ArrayList<>();
  boolean folded;

  private final Map<List<Integer>, ControlFlowGraph.Link> links = new LinkedHashMap<>();
  private final Deque<JumpTarget> targets = new ArrayDeque<>();
  private final int maxDepth;
  private final int maxSteps;

  /**
   * The index of the step that the next plain statement may be merged into, or -1 if it needs a new
   * step.
   */
  private int mergeableStep = -1;

  ControlFlowBuilder(String title, int line, BlockStmt body, int maxDepth, int maxSteps) {
    this.maxDepth = maxDepth;
    this.maxSteps = maxSteps;
    List<OpenEdge> ends = flow(body, add(ControlFlowGraph.Kind.START, title, line, List.of()), 0);
    if (!ends.isEmpty()) {
      add(ControlFlowGraph.Kind.RETURN, "end", body.getEnd().orElseThrow().line, ends);
    }
  }

  List<ControlFlowGraph.Link> links() {
    return List.copyOf(links.values());
  }

  /** Adds the steps of a statement, given its incoming edges, and returns its outgoing edges. */
  private List<OpenEdge> flow(Statement statement, List<OpenEdge> in, int depth) {
    if (in.isEmpty()) {
      return in;
    } else if (statement instanceof BlockStmt block) {
      return all(block.getStatements(), in, depth);
    } else if (statement instanceof SynchronizedStmt lock) {
      return flow(lock.getBody(), in, depth);
    } else if (statement instanceof LabeledStmt labeled) {
      return breakable(labeled, target -> flow(labeled.getStatement(), in, depth));
    } else if (statement instanceof BreakStmt jump) {
      return jump(jump.getLabel(), false, in);
    } else if (statement instanceof ContinueStmt jump) {
      return jump(jump.getLabel(), true, in);
    } else if (statement.isReturnStmt() || statement.isThrowStmt()) {
      add(
          statement.isReturnStmt() ? ControlFlowGraph.Kind.RETURN : ControlFlowGraph.Kind.THROW,
          StatementPrinter.of(statement),
          line(statement),
          in);
      return List.of();
    }
    boolean isCompound =
        isLoop(statement)
            || statement.isIfStmt()
            || statement.isSwitchStmt()
            || statement.isTryStmt();
    if (!isCompound) {
      return plain(StatementPrinter.of(statement), statement, in);
    } else if (depth >= maxDepth) {
      folded = true;
      return add(
          ControlFlowGraph.Kind.FOLDED, StatementPrinter.of(statement) + " …", line(statement), in);
    } else if (statement instanceof IfStmt choice) {
      return ifStatement(choice, in, depth);
    } else if (statement instanceof TryStmt attempt) {
      return tryStatement(attempt, in, depth);
    }
    return breakable(
        statement,
        target ->
            statement instanceof SwitchStmt choice
                ? cases(choice, target, in, depth)
                : loop(statement, target, in, depth));
  }

  private List<OpenEdge> all(List<Statement> statements, List<OpenEdge> in, int depth) {
    List<OpenEdge> ends = in;
    for (int at = 0; at < statements.size() && !ends.isEmpty(); at++) {
      if (steps.size() >= maxSteps && at < statements.size() - 1) {
        folded = true;
        return add(
            ControlFlowGraph.Kind.FOLDED,
            English.count((long) statements.size() - at, "more statement"),
            line(statements.get(at)),
            ends);
      }
      ends = flow(statements.get(at), ends, depth);
    }
    return ends;
  }

  private List<OpenEdge> plain(String text, Node node, List<OpenEdge> in) {
    if (text.isEmpty() || in.isEmpty()) {
      return in;
    } else if (in.equals(List.of(new OpenEdge(mergeableStep, "")))) {
      steps.get(mergeableStep).more().add(text);
      return in;
    }
    List<OpenEdge> ends = add(ControlFlowGraph.Kind.ACTION, text, line(node), in);
    mergeableStep = steps.size() - 1;
    return ends;
  }

  private List<OpenEdge> ifStatement(IfStmt choice, List<OpenEdge> in, int depth) {
    // An "if" that contains only logging is left out of the graph.
    if (choice.getElseStmt().isEmpty()
        && choice.getThenStmt().findAll(Statement.class).stream()
            .allMatch(
                inner ->
                    inner.isBlockStmt()
                        || (inner.isExpressionStmt() && StatementPrinter.of(inner).isEmpty()))) {
      return in;
    }
    int test =
        add(
                ControlFlowGraph.Kind.DECISION,
                StatementPrinter.of(choice.getCondition()) + "?",
                line(choice),
                in)
            .get(0)
            .step();
    List<OpenEdge> no = List.of(new OpenEdge(test, "no"));
    return concat(
        flow(choice.getThenStmt(), List.of(new OpenEdge(test, "yes")), depth + 1),
        choice
            .getElseStmt()
            .map(
                other ->
                    flow(
                        other, no, other.isIfStmt() && steps.size() < maxSteps ? depth : depth + 1))
            .orElse(no));
  }

  private List<OpenEdge> cases(SwitchStmt choice, JumpTarget target, List<OpenEdge> in, int depth) {
    int test =
        add(ControlFlowGraph.Kind.DECISION, StatementPrinter.of(choice), line(choice), in)
            .get(0)
            .step();
    List<OpenEdge> falling = List.of();
    int drawn = 0;
    for (int at = 0; at < choice.getEntries().size(); at++) {
      SwitchEntry entry = choice.getEntries().get(at);
      if (drawn >= MAX_CASES || steps.size() >= maxSteps) {
        folded = true;
        return add(
            ControlFlowGraph.Kind.FOLDED,
            English.count((long) choice.getEntries().size() - at, "more case"),
            line(entry),
            concat(falling, List.of(new OpenEdge(test, ""))));
      }
      String label =
          entry.getLabels().isEmpty()
              ? "otherwise"
              : entry.getLabels().stream()
                  .map(StatementPrinter::of)
                  .collect(Collectors.joining(", "));
      falling =
          all(
              entry.getStatements(),
              concat(falling, List.of(new OpenEdge(test, label))),
              depth + 1);
      drawn += entry.getStatements().isEmpty() ? 0 : 1;
      if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP) {
        target.breaks().addAll(falling);
        falling = List.of();
      }
    }
    return choice.getEntries().stream().anyMatch(SwitchEntry::isDefault)
        ? falling
        : concat(falling, List.of(new OpenEdge(test, "otherwise")));
  }

  private List<OpenEdge> loop(Statement loop, JumpTarget target, List<OpenEdge> before, int depth) {
    String text = StatementPrinter.of(loop);
    if (loop instanceof DoStmt last) {
      mergeableStep = -1;
      int first = steps.size();
      List<OpenEdge> ends = concat(flow(last.getBody(), before, depth + 1), target.continues());
      if (ends.isEmpty()) {
        return ends;
      }
      int test =
          add(ControlFlowGraph.Kind.DECISION, text, line(last.getCondition()), ends).get(0).step();
      link(List.of(new OpenEdge(test, "yes")), first, true);
      return text.equals("while true") ? List.of() : List.of(new OpenEdge(test, "no"));
    }
    List<OpenEdge> in = before;
    for (Expression start :
        loop instanceof ForStmt counted ? counted.getInitialization() : List.<Expression>of()) {
      in = plain(StatementPrinter.of(start), start, in);
    }
    int head = add(ControlFlowGraph.Kind.DECISION, text, line(loop), in).get(0).step();
    Statement body = ((com.github.javaparser.ast.nodeTypes.NodeWithBody<?>) loop).getBody();
    List<OpenEdge> ends =
        concat(
            flow(
                body,
                List.of(new OpenEdge(head, loop.isForEachStmt() ? "next" : "yes")),
                depth + 1),
            target.continues());
    for (Expression update :
        loop instanceof ForStmt counted ? counted.getUpdate() : List.<Expression>of()) {
      ends = plain(StatementPrinter.of(update), update, ends);
    }
    link(ends, head, true);
    return text.equals("while true")
        ? List.of()
        : List.of(new OpenEdge(head, loop.isForEachStmt() ? "done" : "no"));
  }

  private List<OpenEdge> tryStatement(TryStmt attempt, List<OpenEdge> before, int depth) {
    List<OpenEdge> ends =
        attempt.getCatchClauses().isEmpty()
            ? before
            : add(ControlFlowGraph.Kind.DECISION, "try", line(attempt), before);
    int start = steps.size() - 1;
    for (Expression resource : attempt.getResources()) {
      ends = plain(StatementPrinter.of(resource), resource, ends);
    }
    ends = flow(attempt.getTryBlock(), ends, depth);
    for (CatchClause clause : attempt.getCatchClauses()) {
      ends =
          concat(
              ends,
              flow(
                  clause.getBody(),
                  List.of(new OpenEdge(start, "on " + clause.getParameter().getType().asString())),
                  depth + 1));
    }
    // A "finally" block runs on every way out of the "try", so it is attached to the start of the
    // "try" rather than to one exit.
    if (attempt.getFinallyBlock().isPresent()) {
      String text =
          attempt.getFinallyBlock().get().getStatements().stream()
              .map(StatementPrinter::of)
              .filter(line -> !line.isEmpty())
              .collect(Collectors.joining("; "));
      add(
          ControlFlowGraph.Kind.ACTION,
          "finally: " + (text.isEmpty() ? "…" : text),
          line(attempt.getFinallyBlock().get()),
          attempt.getCatchClauses().isEmpty()
              ? before.stream()
                  .map(end -> new OpenEdge(end.step(), (end.label() + " at the end").strip()))
                  .toList()
              : List.of(new OpenEdge(start, "at the end")));
    }
    return ends;
  }

  private List<OpenEdge> breakable(
      Statement statement, Function<JumpTarget, List<OpenEdge>> inside) {
    var target = new JumpTarget(statement, new ArrayList<>(), new ArrayList<>());
    targets.push(target);
    List<OpenEdge> ends = inside.apply(target);
    targets.pop();
    return concat(ends, target.breaks());
  }

  private List<OpenEdge> jump(Optional<SimpleName> label, boolean continues, List<OpenEdge> in) {
    targets.stream()
        .filter(target -> isTargetOfJump(target.statement(), label, continues))
        .findFirst()
        .ifPresent(target -> (continues ? target.continues() : target.breaks()).addAll(in));
    return List.of();
  }

  private List<OpenEdge> add(ControlFlowGraph.Kind kind, String text, int line, List<OpenEdge> in) {
    mergeableStep = -1;
    steps.add(new ControlFlowGraph.Step(kind, text, new ArrayList<>(), line));
    link(in, steps.size() - 1, false);
    return List.of(new OpenEdge(steps.size() - 1, ""));
  }

  private void link(List<OpenEdge> ends, int to, boolean repeats) {
    for (OpenEdge end : ends) {
      if (end.step() != to) {
        links.merge(
            List.of(end.step(), to),
            new ControlFlowGraph.Link(end.step(), to, end.label(), repeats),
            (first, second) ->
                new ControlFlowGraph.Link(
                    first.from(),
                    to,
                    (first.label() + ", " + second.label()).replaceAll("^, |, $", ""),
                    repeats));
      }
    }
  }

  private static boolean isTargetOfJump(
      Statement statement, Optional<SimpleName> label, boolean continues) {
    Predicate<Node> hasLabel =
        node ->
            node instanceof LabeledStmt labeled && label.equals(Optional.of(labeled.getLabel()));
    if (continues) {
      return isLoop(statement)
          && (label.isEmpty() || statement.getParentNode().filter(hasLabel).isPresent());
    }
    return label.isEmpty() ? !statement.isLabeledStmt() : hasLabel.test(statement);
  }

  private static boolean isLoop(Statement statement) {
    return statement.isForStmt()
        || statement.isForEachStmt()
        || statement.isWhileStmt()
        || statement.isDoStmt();
  }

  private static List<OpenEdge> concat(List<OpenEdge> first, List<OpenEdge> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static int line(Node node) {
    return node.getBegin().orElseThrow().line;
  }
}
