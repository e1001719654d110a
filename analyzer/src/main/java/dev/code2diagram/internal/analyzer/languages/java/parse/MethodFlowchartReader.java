package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Reads the flowchart of one method from its source, folding just enough statements for it to fit
 * in a diagram.
 */
public final class MethodFlowchartReader {
  private static final int MAX_STEPS = 25;
  private static final int MAX_DEPTH = 8;

  private MethodFlowchartReader() {}

  /**
   * Returns the method's control-flow graph, or empty if the source has no body for it, as with
   * methods that Lombok generates.
   */
  public static Optional<ControlFlowGraph> of(String source, Member method) {
    return JavaFileParser.tree(source).stream()
        .filter(CallableDeclaration.class::isInstance)
        .<CallableDeclaration<?>>map(node -> (CallableDeclaration<?>) node)
        .filter(declaration -> declares(declaration, method))
        .findFirst()
        .flatMap(
            declaration ->
                declaration instanceof MethodDeclaration plain
                    ? plain.getBody()
                    : Optional.of(((ConstructorDeclaration) declaration).getBody()))
        .map(body -> fit(method, body));
  }

  private static boolean declares(CallableDeclaration<?> declaration, Member method) {
    boolean sameName =
        declaration.isConstructorDeclaration()
            ? method.kind() == Member.Kind.CONSTRUCTOR
            : declaration.getNameAsString().equals(method.name());
    return sameName
        && declaration.getParameters().size() == method.parameters().size()
        && declaration.getBegin().orElseThrow().line <= method.line()
        && method.line() <= declaration.getEnd().orElseThrow().line;
  }

  private static ControlFlowGraph fit(Member method, BlockStmt body) {
    String title =
        (method.kind() == Member.Kind.CONSTRUCTOR ? Ids.simpleOwner(method.id()) : method.name())
            + method.parameters().stream()
                .map(Member.Parameter::name)
                .collect(Collectors.joining(", ", "(", ")"));
    ControlFlowBuilder flow = foldToFit(title, method.line(), body);
    return new ControlFlowGraph(method.id(), flow.steps, flow.links(), flow.folded);
  }

  /**
   * Builds the graph with less and less depth until it fits, and then with fewer and fewer
   * statements.
   */
  private static ControlFlowBuilder foldToFit(String title, int line, BlockStmt body) {
    for (int depth = MAX_DEPTH; depth > 0; depth--) {
      var flow = new ControlFlowBuilder(title, line, body, depth, 2 * MAX_STEPS);
      if (flow.steps.size() <= MAX_STEPS) {
        return flow;
      }
    }
    for (int steps = MAX_STEPS; steps > 0; steps--) {
      var flow = new ControlFlowBuilder(title, line, body, 1, steps);
      if (flow.steps.size() <= MAX_STEPS) {
        return flow;
      }
    }
    return new ControlFlowBuilder(title, line, body, 0, 1);
  }
}
