package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one method's decisions from its source, folding as little as makes them fit a picture. */
public final class MethodFlowchartReader {
  private static final int MOST_STEPS = 25;
  private static final int DEEPEST = 8;

  private MethodFlowchartReader() {}

  /** Empty when no body is written at that line, as for what Lombok generates. */
  public static Optional<ControlFlowGraph> of(String source, Member method) {
    return JavaFileParser.tree(source).stream()
        .filter(CallableDeclaration.class::isInstance)
        .<CallableDeclaration<?>>map(node -> (CallableDeclaration<?>) node)
        .filter(
            declaration ->
                declaration.getParameters().size() == method.parameters().size()
                    && (declaration.isConstructorDeclaration()
                        ? method.kind() == Member.Kind.CONSTRUCTOR
                        : declaration.getNameAsString().equals(method.name()))
                    && declaration.getBegin().orElseThrow().line <= method.line()
                    && method.line() <= declaration.getEnd().orElseThrow().line)
        .findFirst()
        .flatMap(
            declaration ->
                declaration instanceof MethodDeclaration plain
                    ? plain.getBody()
                    : Optional.of(((ConstructorDeclaration) declaration).getBody()))
        .map(body -> fit(method, body));
  }

  private static ControlFlowGraph fit(Member method, BlockStmt body) {
    String title =
        (method.kind() == Member.Kind.CONSTRUCTOR ? Ids.simpleOwner(method.id()) : method.name())
            + method.parameters().stream()
                .map(Member.Parameter::name)
                .collect(Collectors.joining(", ", "(", ")"));
    // First less depth, then less length.
    ControlFlowBuilder flow =
        Stream.concat(
                IntStream.iterate(DEEPEST, depth -> depth > 0, depth -> depth - 1)
                    .mapToObj(
                        depth ->
                            (Supplier<ControlFlowBuilder>)
                                () ->
                                    new ControlFlowBuilder(
                                        title, method.line(), body, depth, 2 * MOST_STEPS)),
                IntStream.iterate(MOST_STEPS, most -> most > 0, most -> most - 1)
                    .mapToObj(
                        most ->
                            (Supplier<ControlFlowBuilder>)
                                () -> new ControlFlowBuilder(title, method.line(), body, 1, most)))
            .map(Supplier::get)
            .filter(candidate -> candidate.steps.size() <= MOST_STEPS)
            .findFirst()
            .orElseGet(() -> new ControlFlowBuilder(title, method.line(), body, 0, 1));
    return new ControlFlowGraph(method.id(), flow.steps, flow.links(), flow.folded);
  }
}
