package dev.code2diagram.internal.analyzer.languages.python;

import dev.code2diagram.internal.analyzer.languages.shared.Code;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reduces Python's statements and expressions to {@link Code}. Only a function or a class opens a
 * scope, and the first assignment to a name in it declares that name.
 */
final class PythonCodeReader extends CodeReader {
  private static final Pattern PERCENT_PLACEHOLDER = Pattern.compile("%[sd]");
  private static final Pattern BRACE_PLACEHOLDER = Pattern.compile("\\{\\d?}");

  private Set<String> declared = new HashSet<>();
  private final Set<String> imported = new HashSet<>();
  private boolean isInClass;

  @Override
  protected @Nullable Code special(SyntaxNode node) {
    return switch (node.type) {
      case "identifier", "true", "false" -> new Code.Name(node.text());
      case "attribute" ->
          new Code.Select(read(node.field("object")), node.field("attribute").text());
      case "subscript" -> index(node.field("value"), node.field("subscript"));
      case "string" -> template(node);
      case "concatenated_string" -> join(readAll(node.named()));
      case "binary_operator" -> binary(node);
      case "boolean_operator" -> node.has("or") ? new Code.Either(readAll(node.named())) : null;
      case "conditional_expression" ->
          new Code.After(
              read(node.after("if")),
              new Code.Either(List.of(read(node.child(0)), read(node.child(-1)))));
      case "parenthesized_expression",
          "await",
          "expression_statement",
          "else_clause",
          "decorator" ->
          inner(node);
      case "list", "tuple", "set", "expression_list" -> new Code.ListLiteral(readAll(node.named()));
      case "dictionary" ->
          new Code.ObjectLiteral(Code.NOTHING, properties(node.all("pair"), "key"));
      case "call" -> call(node);
      case "lambda" -> lambda(node);
      case "list_comprehension",
          "set_comprehension",
          "generator_expression",
          "dictionary_comprehension" ->
          comprehension(node);
      case "type" -> Code.NOTHING;
      case "import_statement", "import_from_statement" -> {
        node.fields("name")
            .forEach(
                name ->
                    imported.add(
                        name.is("aliased_import") ? name.field("alias").text() : name.text()));
        yield Code.NOTHING;
      }
      case "global_statement", "nonlocal_statement" -> {
        node.named().forEach(name -> declared.add(name.text()));
        yield Code.NOTHING;
      }
      default -> statement(node);
    };
  }

  private @Nullable Code statement(SyntaxNode node) {
    return switch (node.type) {
      case "assignment" ->
          standsInForAnImport(node)
              ? Code.NOTHING
              : bind(node.field("left"), node.field("type"), read(node.field("right")));
      case "named_expression" ->
          new Code.After(
              bind(node.field("name"), SyntaxNode.NONE, read(node.field("value"))),
              read(node.field("name")));
      case "as_pattern" -> bind(node.field("alias").child(0), SyntaxNode.NONE, inner(node));
      case "function_definition", "class_definition" -> definition(node, List.of());
      case "decorated_definition" -> definition(node.field("definition"), node.all("decorator"));
      case "return_statement" -> new Code.Return(inner(node));
      case "raise_statement" -> new Code.Throw(inner(node), node.line);
      case "if_statement" -> ifStatement(node);
      case "for_statement" -> forEach(node, () -> read(node.field("body")));
      case "while_statement" ->
          new Code.Loop("", test(node.field("condition")), read(node.field("body")));
      case "try_statement" ->
          inOrder(
              new Code.Try(
                  read(node.field("body")), readAll(node.all("except_clause")), caughtBy(node)),
              new Code.Operation("", readAll(node.all("else_clause", "finally_clause"))));
      default -> null;
    };
  }

  private Code template(SyntaxNode string) {
    List<Code> parts = new ArrayList<>();
    for (SyntaxNode part : string.all("string_content", "interpolation")) {
      parts.add(part.is("interpolation") ? inner(part) : string(part.text()));
    }
    return parts.isEmpty() ? string("") : join(parts);
  }

  private Code binary(SyntaxNode node) {
    Code left = read(node.field("left"));
    Code right = read(node.field("right"));
    if (node.has("%") && left instanceof Code.StringLiteral format) {
      return formatted(
          format.text(),
          PERCENT_PLACEHOLDER,
          right instanceof Code.ListLiteral list ? list.elements() : List.of(right));
    }
    return node.has("+")
        ? join(List.of(left, right))
        : new Code.Operation(node.field("operator").text(), List.of(left, right));
  }

  private Code call(SyntaxNode call) {
    SyntaxNode function = call.field("function");
    Code callee = read(function);
    if (function.text().equals("super")) {
      return Code.SUPER;
    }
    SyntaxNode given = call.field("arguments");
    List<SyntaxNode> written = given.is("generator_expression") ? List.of(given) : given.named();
    List<Code> arguments =
        readAll(written.stream().filter(argument -> !argument.is("keyword_argument")).toList());
    if (callee instanceof Code.Select select
        && select.name().equals("format")
        && select.object() instanceof Code.StringLiteral format) {
      return formatted(format.text(), BRACE_PLACEHOLDER, arguments);
    }
    int line = (function.is("attribute") ? function.child(-1) : call).line;
    return new Code.Call(
        callee,
        arguments,
        properties(call.field("arguments").all("keyword_argument"), "name"),
        line);
  }

  private List<Code.Property> properties(List<SyntaxNode> entries, String keyField) {
    return entries.stream()
        .map(
            entry ->
                new Code.Property(propertyName(entry.field(keyField)), read(entry.field("value"))))
        .toList();
  }

  private Code bind(SyntaxNode target, SyntaxNode type, Code value) {
    if (target.is("identifier") && declared.add(target.text())) {
      return new Code.Declare(target.text(), declaredType(type), value, List.of(), target.line);
    } else if (!target.is("pattern_list", "tuple_pattern")) {
      return new Code.Assign(read(target), cast(value, declaredType(type)));
    }
    var whole = new Code.Name("#" + target.line);
    List<Code> statements =
        new ArrayList<>(List.of(new Code.Declare(whole.name(), value, target.line)));
    for (SyntaxNode part : target.named()) {
      statements.add(
          bind(
              part,
              SyntaxNode.NONE,
              new Code.Select(whole, String.valueOf(statements.size() - 1))));
    }
    return new Code.Operation("", statements);
  }

  private Code definition(SyntaxNode node, List<SyntaxNode> decorators) {
    SyntaxNode name = node.field("name");
    declared.add(name.text());
    Set<String> outerNames = declared;
    boolean isMethod = isInClass;
    declared = new HashSet<>();
    isInClass = node.is("class_definition");
    Code definition =
        isInClass
            ? new Code.TypeBody(
                name.text(),
                readAll(node.field("superclasses").named()),
                readAll(decorators),
                classMembers(node))
            : new Code.Declare(
                name.text(),
                Code.NOTHING,
                function(node, isMethod, decorators),
                readAll(decorators),
                name.line);
    declared = outerNames;
    isInClass = isMethod;
    return definition;
  }

  private List<Code> classMembers(SyntaxNode type) {
    return readAll(type.field("body").named());
  }

  private Code function(SyntaxNode node, boolean isMethod, List<SyntaxNode> decorators) {
    String self = "";
    List<Code.Parameter> parameters = new ArrayList<>();
    List<Code> body = new ArrayList<>();
    for (SyntaxNode parameter : node.field("parameters").named()) {
      String name = PythonFactsReader.parameterName(parameter).text();
      if (isMethod && parameters.isEmpty() && (name.equals("self") || name.equals("cls"))) {
        self = name;
        continue;
      }
      declared.add(name);
      parameters.add(new Code.Parameter(name, declaredType(parameter.field("type"))));
      Code fallback = read(parameter.field("value"));
      if (!fallback.equals(Code.NOTHING)) {
        body.add(
            new Code.Declare(
                name, new Code.Either(List.of(new Code.Name(name), fallback)), parameter.line));
      }
    }
    body.add(read(node.field("body")));
    boolean isProperty =
        decorators.stream().anyMatch(decorator -> decorator.text().endsWith("property"));
    return new Code.Function(
        self,
        parameters,
        declaredType(node.field("return_type")),
        isAbstract(node, decorators) ? List.of() : body,
        isProperty);
  }

  /** A method is left to subclasses by a decorator, or by a body that only says so. */
  private static boolean isAbstract(SyntaxNode function, List<SyntaxNode> decorators) {
    SyntaxNode last = function.field("body").child(-1);
    boolean isAlone =
        function.field("body").named().stream()
            .allMatch(
                statement ->
                    statement.equals(last)
                        || statement.is("string")
                        || statement.child(0).is("string"));
    return decorators.stream()
            .anyMatch(decorator -> decorator.text().endsWith("abstractmethod") && isAlone)
        || (isAlone
            && (last.text().equals("...") || last.text().startsWith("raise NotImplementedError")));
  }

  private Code lambda(SyntaxNode node) {
    List<Code.Parameter> parameters =
        node.field("parameters").named().stream()
            .map(
                parameter ->
                    new Code.Parameter(
                        PythonFactsReader.parameterName(parameter).text(), Code.NOTHING))
            .toList();
    return new Code.Function(
        "", parameters, Code.NOTHING, List.of(new Code.Return(read(node.field("body")))));
  }

  /** A comprehension is a loop whose body runs after its other clauses. */
  private Code comprehension(SyntaxNode node) {
    List<SyntaxNode> clauses = node.all("for_in_clause", "if_clause");
    return clausesFrom(0, clauses, node.field("body"));
  }

  private Code clausesFrom(int at, List<SyntaxNode> clauses, SyntaxNode body) {
    if (at == clauses.size()) {
      return read(body);
    }
    return clauses.get(at).is("for_in_clause")
        ? forEach(clauses.get(at), () -> clausesFrom(at + 1, clauses, body))
        : inOrder(read(clauses.get(at)), clausesFrom(at + 1, clauses, body));
  }

  @Override
  protected Code declaredType(SyntaxNode type) {
    return switch (type.type) {
      case "type", "parenthesized_expression" -> soleType(type.named());
      case "identifier", "attribute" -> type.text().equals("Any") ? Code.NOTHING : typeName(type);
      case "string" -> quotedType(type.first("string_content").text());
      case "binary_operator", "union_type" -> soleType(type.named());
      case "generic_type" -> genericType(type.child(0), type.first("type_parameter").named());
      case "subscript" -> genericType(type.field("value"), type.fields("subscript"));
      default -> Code.NOTHING;
    };
  }

  /** A class that is declared later is named in a string. */
  private static Code quotedType(String text) {
    return text.matches("[\\w.]+( ?\\| ?None)?") ? dottedName(text) : Code.NOTHING;
  }

  private Code genericType(SyntaxNode name, List<SyntaxNode> arguments) {
    if (arguments.isEmpty()) {
      return Code.NOTHING;
    }
    SyntaxNode last = arguments.get(arguments.size() - 1);
    return switch (name.text().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT)) {
      case "optional", "union" -> soleType(arguments);
      case "annotated", "awaitable", "final", "classvar", "type", "mapped" ->
          declaredType(arguments.get(0));
      case "coroutine" -> declaredType(last);
      case "list",
          "set",
          "frozenset",
          "deque",
          "sequence",
          "collection",
          "iterable",
          "iterator",
          "generator",
          "asynciterator",
          "asyncgenerator",
          "queryset" ->
          new Code.CollectionType(declaredType(arguments.get(0)));
      case "dict", "defaultdict", "ordereddict", "mapping", "mutablemapping" ->
          new Code.CollectionType(declaredType(last));
      case "tuple" ->
          last.text().equals("...")
              ? new Code.CollectionType(declaredType(arguments.get(0)))
              : new Code.ListLiteral(arguments.stream().map(this::declaredType).toList());
      default -> typeName(name);
    };
  }

  private Code ifStatement(SyntaxNode node) {
    List<Code.Arm> arms = new ArrayList<>();
    arms.add(new Code.Arm(test(node.field("condition")), read(node.field("consequence"))));
    for (SyntaxNode other : node.fields("alternative")) {
      arms.add(
          new Code.Arm(
              test(other.field("condition")),
              read(other.is("else_clause") ? other : other.field("consequence"))));
    }
    return new Code.Branch(Code.NOTHING, arms);
  }

  /**
   * The names that a loop declares are taken to end with it, so a later loop declares them anew.
   */
  private Code forEach(SyntaxNode loop, Supplier<Code> body) {
    Set<String> before = declared;
    declared = new HashSet<>();
    Code variables = bind(loop.field("left"), SyntaxNode.NONE, new Code.Name(ELEMENT));
    declared.addAll(before);
    Code code = new Code.Loop(ELEMENT, test(loop.field("right")), inOrder(variables, body.get()));
    declared = before;
    return code;
  }

  private static List<Code> caughtBy(SyntaxNode attempt) {
    List<Code> caught = new ArrayList<>();
    for (SyntaxNode clause : attempt.all("except_clause")) {
      SyntaxNode named =
          clause.child(1).is("as_pattern") ? clause.child(1).child(0) : clause.child(1);
      if (!clause.first("block").child(-1).text().equals("raise")) {
        (named.is("tuple") ? named.named() : List.of(named))
            .forEach(type -> caught.add(typeName(type)));
      }
    }
    return caught;
  }

  /** Where an import may fail, its names are set to None, and still mean what is imported. */
  private boolean standsInForAnImport(SyntaxNode assignment) {
    SyntaxNode value = assignment.field("right");
    return !isInClass
        && imported.contains(assignment.field("left").text())
        && !declared.contains(assignment.field("left").text())
        && (value.is("none") || (value.is("assignment") && standsInForAnImport(value)));
  }
}
