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
 * The control-flow graph of a body, with statements nested beyond some depth folded into one step.
 */
final class ControlFlowBuilder {
  private static final int MOST_CASES = 7;

  /** A way out of a step that leads to whatever comes next. */
  private record End(int step, String label) {}

  /** What a jump can leave or go on with, and the ends that have done either. */
  private record Target(Statement statement, List<End> breaks, List<End> continues) {}

  final List<ControlFlowGraph.Step> steps = new ArrayList<>();
  boolean folded;

  private final Map<List<Integer>, ControlFlowGraph.Link> links = new LinkedHashMap<>();
  private final Deque<Target> targets = new ArrayDeque<>();
  private final int deepest;
  private final int mostSteps;

  /** The step that the next plain statement may join; -1 when it needs its own. */
  private int open = -1;

  ControlFlowBuilder(String title, int line, BlockStmt body, int deepest, int mostSteps) {
    this.deepest = deepest;
    this.mostSteps = mostSteps;
    List<End> ends = flow(body, add(ControlFlowGraph.Kind.START, title, line, List.of()), 0);
    if (!ends.isEmpty()) {
      add(ControlFlowGraph.Kind.RETURN, "end", body.getEnd().orElseThrow().line, ends);
    }
  }

  List<ControlFlowGraph.Link> links() {
    return List.copyOf(links.values());
  }

  /** Gives the ways out of the statement, from the ways into it. */
  private List<End> flow(Statement statement, List<End> in, int depth) {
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
    } else if (depth >= deepest) {
      folded = true;
      return add(
          ControlFlowGraph.Kind.FOLDED, StatementPrinter.of(statement) + " …", line(statement), in);
    } else if (statement instanceof IfStmt choice) {
      return choice(choice, in, depth);
    } else if (statement instanceof TryStmt attempt) {
      return attempt(attempt, in, depth);
    }
    return breakable(
        statement,
        target ->
            statement instanceof SwitchStmt choice
                ? cases(choice, target, in, depth)
                : loop(statement, target, in, depth));
  }

  private List<End> all(List<Statement> statements, List<End> in, int depth) {
    List<End> ends = in;
    for (int at = 0; at < statements.size() && !ends.isEmpty(); at++) {
      if (steps.size() >= mostSteps && at < statements.size() - 1) {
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

  private List<End> plain(String text, Node node, List<End> in) {
    if (text.isEmpty() || in.isEmpty()) {
      return in;
    } else if (in.equals(List.of(new End(open, "")))) {
      steps.get(open).more().add(text);
      return in;
    }
    List<End> ends = add(ControlFlowGraph.Kind.ACTION, text, line(node), in);
    open = steps.size() - 1;
    return ends;
  }

  private List<End> choice(IfStmt choice, List<End> in, int depth) {
    // An "if" around nothing but logging decides nothing.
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
    List<End> no = List.of(new End(test, "no"));
    return both(
        flow(choice.getThenStmt(), List.of(new End(test, "yes")), depth + 1),
        choice
            .getElseStmt()
            .map(
                other ->
                    flow(
                        other,
                        no,
                        other.isIfStmt() && steps.size() < mostSteps ? depth : depth + 1))
            .orElse(no));
  }

  private List<End> cases(SwitchStmt choice, Target target, List<End> in, int depth) {
    int test =
        add(ControlFlowGraph.Kind.DECISION, StatementPrinter.of(choice), line(choice), in)
            .get(0)
            .step();
    List<End> falling = List.of();
    int drawn = 0;
    for (int at = 0; at < choice.getEntries().size(); at++) {
      SwitchEntry entry = choice.getEntries().get(at);
      if (drawn >= MOST_CASES || steps.size() >= mostSteps) {
        folded = true;
        return add(
            ControlFlowGraph.Kind.FOLDED,
            English.count((long) choice.getEntries().size() - at, "more case"),
            line(entry),
            both(falling, List.of(new End(test, ""))));
      }
      String label =
          entry.getLabels().isEmpty()
              ? "otherwise"
              : entry.getLabels().stream()
                  .map(StatementPrinter::of)
                  .collect(Collectors.joining(", "));
      falling = all(entry.getStatements(), both(falling, List.of(new End(test, label))), depth + 1);
      drawn += entry.getStatements().isEmpty() ? 0 : 1;
      if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP) {
        target.breaks().addAll(falling);
        falling = List.of();
      }
    }
    return choice.getEntries().stream().anyMatch(SwitchEntry::isDefault)
        ? falling
        : both(falling, List.of(new End(test, "otherwise")));
  }

  private List<End> loop(Statement loop, Target target, List<End> before, int depth) {
    String text = StatementPrinter.of(loop);
    if (loop instanceof DoStmt last) {
      open = -1;
      int first = steps.size();
      List<End> ends = both(flow(last.getBody(), before, depth + 1), target.continues());
      if (ends.isEmpty()) {
        return ends;
      }
      int test =
          add(ControlFlowGraph.Kind.DECISION, text, line(last.getCondition()), ends).get(0).step();
      link(List.of(new End(test, "yes")), first, true);
      return text.equals("while true") ? List.of() : List.of(new End(test, "no"));
    }
    List<End> in = before;
    for (Expression start :
        loop instanceof ForStmt counted ? counted.getInitialization() : List.<Expression>of()) {
      in = plain(StatementPrinter.of(start), start, in);
    }
    int head = add(ControlFlowGraph.Kind.DECISION, text, line(loop), in).get(0).step();
    Statement body = ((com.github.javaparser.ast.nodeTypes.NodeWithBody<?>) loop).getBody();
    List<End> ends =
        both(
            flow(body, List.of(new End(head, loop.isForEachStmt() ? "next" : "yes")), depth + 1),
            target.continues());
    for (Expression update :
        loop instanceof ForStmt counted ? counted.getUpdate() : List.<Expression>of()) {
      ends = plain(StatementPrinter.of(update), update, ends);
    }
    link(ends, head, true);
    return text.equals("while true")
        ? List.of()
        : List.of(new End(head, loop.isForEachStmt() ? "done" : "no"));
  }

  private List<End> attempt(TryStmt attempt, List<End> before, int depth) {
    List<End> ends =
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
          both(
              ends,
              flow(
                  clause.getBody(),
                  List.of(new End(start, "on " + clause.getParameter().getType().asString())),
                  depth + 1));
    }
    // It runs on every way out, so it hangs on the start of the "try" rather than on one of them.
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
                  .map(end -> new End(end.step(), (end.label() + " at the end").strip()))
                  .toList()
              : List.of(new End(start, "at the end")));
    }
    return ends;
  }

  private List<End> breakable(Statement statement, Function<Target, List<End>> inside) {
    var target = new Target(statement, new ArrayList<>(), new ArrayList<>());
    targets.push(target);
    List<End> ends = inside.apply(target);
    targets.pop();
    return both(ends, target.breaks());
  }

  private List<End> jump(Optional<SimpleName> label, boolean continues, List<End> in) {
    Predicate<Node> isNamed =
        node ->
            node instanceof LabeledStmt labeled && label.equals(Optional.of(labeled.getLabel()));
    targets.stream()
        .filter(
            target ->
                continues
                    ? isLoop(target.statement())
                        && (label.isEmpty()
                            || target.statement().getParentNode().filter(isNamed).isPresent())
                    : label.isEmpty()
                        ? !target.statement().isLabeledStmt()
                        : isNamed.test(target.statement()))
        .findFirst()
        .ifPresent(target -> (continues ? target.continues() : target.breaks()).addAll(in));
    return List.of();
  }

  private List<End> add(ControlFlowGraph.Kind kind, String text, int line, List<End> in) {
    open = -1;
    steps.add(new ControlFlowGraph.Step(kind, text, new ArrayList<>(), line));
    link(in, steps.size() - 1, false);
    return List.of(new End(steps.size() - 1, ""));
  }

  private void link(List<End> ends, int to, boolean repeats) {
    for (End end : ends) {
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

  private static boolean isLoop(Statement statement) {
    return statement.isForStmt()
        || statement.isForEachStmt()
        || statement.isWhileStmt()
        || statement.isDoStmt();
  }

  private static List<End> both(List<End> first, List<End> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static int line(Node node) {
    return node.getBegin().orElseThrow().line;
  }
}
