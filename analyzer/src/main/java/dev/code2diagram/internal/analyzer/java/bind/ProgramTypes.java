package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Header;
import dev.code2diagram.internal.analyzer.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.BoundVariable;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.analyzer.java.program.TypeUse;
import dev.code2diagram.internal.model.CodeType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Describes a class for the recognisers. */
final class ProgramTypes {
  private static final int MAX_DEPTH = 5;

  private static final Map<String, TypeUse> PRIMITIVES = new ConcurrentHashMap<>();

  private ProgramTypes() {}

  static TypeUse use(Type type) {
    return use(type, 0);
  }

  static BoundType of(SourceClass type, CodeType model, List<BoundMethod> methods) {
    TypeDecl declaration = type.declaration;
    return new BoundType(
        model,
        Constants.markers(declaration.header().annotations(), type.headerScope),
        declaration.typeParameters().stream().map(TypeParameter::name).toList(),
        ancestors(type),
        declaration.fields().stream().map(field -> variable(field, type.bodyScope)).toList(),
        methods);
  }

  static BoundMethod method(SourceClass owner, MethodDecl method, Scope scope, List<Step> body) {
    Header header = method.header();
    TypeRef result = method.result();
    List<BoundVariable> parameters =
        method.parameters().stream().map(parameter -> variable(parameter, scope)).toList();
    return new BoundMethod(
        owner.id() + "#" + method.signature(),
        owner.id(),
        result == null ? BoundMethod.CONSTRUCTOR : header.name(),
        header.line(),
        header.modifiers(),
        Constants.markers(header.annotations(), scope),
        parameters,
        use(result == null ? Type.VOID : scope.typeOf(result)),
        overrides(owner, method),
        method.body() != null,
        isAccessor(method),
        body);
  }

  static BoundMethod initializer(String id, SourceClass owner, int line, List<Step> body) {
    return new BoundMethod(
        id,
        owner.id(),
        BoundMethod.INITIALIZER,
        line,
        List.of(),
        List.of(),
        List.of(),
        use(Type.VOID),
        List.of(),
        true,
        false,
        body);
  }

  private static BoundVariable variable(Variable variable, Scope scope) {
    Header header = variable.header();
    return new BoundVariable(
        header.name(),
        use(scope.typeOf(variable.type())),
        header.modifiers(),
        Constants.markers(header.annotations(), scope),
        header.line());
  }

  private static TypeUse use(Type type, int depth) {
    if (type instanceof Type.Instance instance && instance.arguments().isEmpty()) {
      return instance.symbol().plainUse();
    }
    Function<List<Type>, List<TypeUse>> all =
        types ->
            types.isEmpty() || depth > MAX_DEPTH
                ? List.of()
                : types.stream().map(argument -> use(argument, depth + 1)).toList();
    if (type instanceof Type.Instance instance) {
      TypeUse plain = instance.symbol().plainUse();
      return new TypeUse(plain.name(), plain.id(), all.apply(instance.arguments()));
    } else if (type instanceof Type.Absent absent) {
      return new TypeUse(absent.name(), "", all.apply(absent.arguments()));
    } else if (type instanceof Type.Array array) {
      return new TypeUse("[]", "", all.apply(List.of(array.component())));
    } else if (type instanceof Type.Primitive primitive) {
      return PRIMITIVES.computeIfAbsent(primitive.name(), name -> new TypeUse(name, "", List.of()));
    }
    return type instanceof Type.Var variable
        ? new TypeUse(variable.name(), "", List.of())
        : use(
            type instanceof Type.Intersection both ? both.types().get(0) : Types.bare(type), depth);
  }

  private static List<TypeUse> ancestors(SourceClass type) {
    Map<String, TypeUse> found = new LinkedHashMap<>();
    Deque<Type> pending = new ArrayDeque<>(type.genericSupertypes());
    while (!pending.isEmpty() && found.size() < ClassSymbol.MOST_ANCESTORS) {
      Type next = pending.poll();
      TypeUse use = use(next);
      if (!next.equals(Types.OBJECT)
          && found.putIfAbsent(use.name(), use) == null
          && next instanceof Type.Instance instance) {
        pending.addAll(Types.supertypes(instance));
      }
    }
    found.remove(type.qualifiedName());
    return List.copyOf(found.values());
  }

  private static List<String> overrides(SourceClass owner, MethodDecl method) {
    List<String> ids = new ArrayList<>();
    MethodSymbol own = null;
    if (method.result() != null
        && !method.header().has("static")
        && !method.header().has("private")) {
      for (ClassSymbol ancestor : owner.hierarchy()) {
        for (MethodSymbol other :
            ancestor != owner && ancestor instanceof SourceClass
                ? ancestor.declaredMethods(method.header().name())
                : List.<MethodSymbol>of()) {
          own = own == null ? owner.symbolOf(method) : own;
          if (other.access() != Access.PRIVATE
              && own.sameSignature(other, owner.self())
              && !other.id().isEmpty()) {
            ids.add(other.id());
          }
        }
      }
    }
    return List.copyOf(ids);
  }

  private static boolean isAccessor(MethodDecl method) {
    Stmt only =
        method.body() instanceof Stmt.Block block && block.statements().size() == 1
            ? block.statements().get(0)
            : method.body();
    Predicate<@Nullable Expr> isPlain =
        value ->
            value instanceof Expr.Name
                || (value instanceof Expr.Select select && select.target() instanceof Expr.Self);
    boolean sets =
        only instanceof Stmt.Evaluate evaluate
            && evaluate.expression() instanceof Expr.Operation operation
            && operation.operator().equals("=")
            && method.parameters().size() == 1
            && operation.operands().get(1) instanceof Expr.Name value
            && value.name().equals(method.parameters().get(0).name());
    return method.result() != null
        && (sets
            || method.header().has(Header.GENERATED)
            || (only instanceof Stmt.Jump jump
                && jump.kind() == Stmt.JumpKind.RETURN
                && isPlain.test(jump.value())));
  }
}
