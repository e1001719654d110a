package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Makes a method of each lambda that answers a Ktor route, so that the route has a handler and a
 * flow of its own.
 */
final class KtorHandlerExtractor {
  private static final Set<String> VERBS =
      Set.of("get", "post", "put", "delete", "patch", "head", "options", "webSocket");

  private record Lifted(DeclarationHeader header, List<VariableDecl> parameters, Stmt body) {}

  private final boolean usesKtor;
  private final List<Lifted> lifted = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** The parameters and locals that a handler can see, which become its parameters. */
  private Map<String, VariableDecl> visible = new LinkedHashMap<>();

  private int depth;
  private boolean isInHandler;

  KtorHandlerExtractor(boolean usesKtor) {
    this.usesKtor = usesKtor;
  }

  /** Reads the body of a function with these parameters. */
  Stmt within(List<VariableDecl> parameters, Supplier<Stmt> body) {
    Map<String, VariableDecl> before = visible;
    visible = new LinkedHashMap<>(depth++ == 0 ? Map.of() : before);
    parameters.forEach(this::see);
    Stmt code = body.get();
    visible = before;
    depth--;
    return code;
  }

  void see(VariableDecl variable) {
    TypeRef type =
        variable.type().equals(TypeRef.Keyword.INFERRED)
            ? KotlinHeaderReader.evident(variable.initializer())
            : variable.type();
    if (usesKtor
        && !isInHandler
        && !variable.name().equals("this")
        && !type.equals(TypeRef.Keyword.INFERRED)) {
      visible.put(
          variable.name(),
          new VariableDecl(
              KotlinHeaderReader.bare(variable.name(), variable.header().line()), type, null));
    }
  }

  /** The trailing lambda of a call; for a route, one that calls the new method. */
  Expr lifted(String call, List<Expr> arguments, int line, Supplier<Expr.Lambda> lambda) {
    if (!usesKtor || isInHandler || depth != 1 || !VERBS.contains(call)) {
      return lambda.get();
    }
    isInHandler = true;
    Expr.Lambda handler = lambda.get();
    isInHandler = false;
    String path =
        !arguments.isEmpty() && arguments.get(0) instanceof Expr.Literal literal
            ? literal.value()
            : "";
    String name =
        Words.unique(
                Words.of(path).stream()
                    .map(English::capitalized)
                    .collect(Collectors.joining("", call, path.matches(".*\\w.*") ? "" : "Route")),
                names)
            .replace("-", "");
    List<VariableDecl> parameters = List.copyOf(visible.values());
    lifted.add(
        new Lifted(
            KotlinHeaderReader.bare(name, line),
            parameters,
            new Stmt.Block(List.of(new Stmt.Locals(handler.parameters()), handler.body()))));
    return new Expr.Lambda(
        List.of(),
        new Stmt.Evaluate(
            new Expr.Call(
                null,
                List.of(),
                name,
                parameters.stream()
                    .<Expr>map(parameter -> new Expr.Name(parameter.name(), line))
                    .toList(),
                line)));
  }

  /** Those of the function that was just read. */
  List<MethodDecl> take(boolean isStatic) {
    if (depth > 0) {
      return List.of();
    }
    List<MethodDecl> methods =
        lifted.stream()
            .map(
                handler ->
                    KotlinDeclarationReader.method(
                        new DeclarationHeader(
                            handler.header().name(),
                            handler.header().line(),
                            isStatic
                                ? List.of("public", "static", DeclarationHeader.HANDLER)
                                : List.of("public", DeclarationHeader.HANDLER),
                            List.of(),
                            ""),
                        List.of(),
                        KotlinTypeReader.VOID,
                        handler.parameters(),
                        handler.body()))
            .toList();
    lifted.clear();
    return methods;
  }
}
