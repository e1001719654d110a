package dev.code2diagram.internal.analyzer.languages.go;

import dev.code2diagram.internal.analyzer.languages.shared.Code;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reduces Go's statements and expressions to {@link Code}. */
final class GoCodeReader extends CodeReader {
  private static final Pattern FORMAT_VERB = Pattern.compile("%[sdvq]");

  private static final Pattern NEW_ERROR = Pattern.compile("errors\\.New|(fmt|errors)\\.Errorf");
  private static final Pattern NAMED_ERROR = Pattern.compile("Err\\p{Lu}\\w+");

  static String unquoted(SyntaxNode string) {
    String text = string.text();
    return text.length() < 2 ? "" : text.substring(1, text.length() - 1);
  }

  @Override
  protected @Nullable Code special(SyntaxNode node) {
    return switch (node.type) {
      case "identifier", "true", "false" -> new Code.Name(node.text());
      case "selector_expression" ->
          new Code.Select(read(node.field("operand")), node.field("field").text());
      case "index_expression" -> index(node.field("operand"), node.field("index"));
      case "interpreted_string_literal", "raw_string_literal" -> string(unquoted(node));
      case "binary_expression" -> node.has("+") ? join(readAll(node.named())) : null;
      case "unary_expression" -> node.has("&", "*") ? inner(node) : null;
      case "parenthesized_expression",
          "expression_statement",
          "literal_element",
          "variadic_argument" ->
          inner(node);
      case "type_assertion_expression" -> cast(inner(node), declaredType(node.field("type")));
      case "composite_literal" -> literal(node.field("type"), node.field("body"));
      case "literal_value" -> literal(SyntaxNode.NONE, node);
      case "call_expression" -> call(node);
      case "func_literal" -> function(node);
      case "import_declaration", "package_clause" -> Code.NOTHING;
      default -> statement(node);
    };
  }

  private @Nullable Code statement(SyntaxNode node) {
    return switch (node.type) {
      case "block" -> block(node);
      case "function_declaration" -> declare(node);
      case "method_declaration" ->
          new Code.TypeBody(
              GoFactsReader.receiverType(node), List.of(), List.of(), List.of(declare(node)));
      case "type_spec" -> struct(node);
      case "var_spec", "const_spec" ->
          variables(node.fields("name"), node.field("type"), node.field("value"));
      case "short_var_declaration" ->
          variables(node.field("left").named(), SyntaxNode.NONE, node.field("right"));
      case "assignment_statement" ->
          node.field("right").named().size() == 1
              ? new Code.Assign(inner(node.field("left")), inner(node.field("right")))
              : null;
      case "return_statement" -> returnStatement(node);
      case "if_statement" ->
          new Code.Block(
              List.of(
                  read(node.field("initializer")),
                  isErrorCheck(node)
                      ? Code.Try.onError(read(node.field("consequence")))
                      : conditional(node)));
      case "type_switch_statement" -> typeSwitch(node);
      case "expression_switch_statement" -> switchStatement(node);
      case "for_statement" -> loop(node);
      case "select_statement" -> select(node);
      case "go_statement" -> inBackground(node);
      default -> null;
    };
  }

  private Code returnStatement(SyntaxNode statement) {
    List<SyntaxNode> results = statement.first("expression_list").named();
    Code returned = returned(readAll(results));
    String error = results.isEmpty() ? "" : newError(results.get(results.size() - 1));
    return error.isEmpty()
        ? returned
        : inOrder(new Code.ReturnedError(error, statement.line), returned);
  }

  /**
   * Returns the name of the error that a result is, or an empty string if it is none or only passes
   * one on.
   */
  private static String newError(SyntaxNode result) {
    if (result.is("call_expression")) {
      boolean isNew =
          NEW_ERROR.matcher(result.field("function").text()).matches()
              && result.field("arguments").named().stream()
                  .skip(1)
                  .noneMatch(argument -> argument.text().matches("\\w*[eE]rr\\b.*"));
      return isNew ? "Error" : "";
    }
    String name =
        result.is("selector_expression")
            ? result.field("field").text()
            : result.is("identifier") ? result.text() : "";
    return NAMED_ERROR.matcher(name).matches() ? name : "";
  }

  /** Of several results the first is the value, and the others are errors or flags. */
  private static Code returned(List<Code> results) {
    return results.size() > 1
        ? inOrder(
            new Code.Operation("", results.subList(1, results.size())),
            new Code.Return(results.get(0)))
        : new Code.Return(results.isEmpty() ? Code.NOTHING : results.get(0));
  }

  private Code literal(SyntaxNode type, SyntaxNode body) {
    if (!body.has("keyed_element") && (!body.named().isEmpty() || type.is("slice_type"))) {
      return new Code.ListLiteral(readAll(body.named()));
    }
    List<Code.Property> properties = new ArrayList<>();
    for (SyntaxNode entry : body.all("keyed_element")) {
      properties.add(new Code.Property(propertyName(entry.child(0)), read(entry.child(-1))));
    }
    return new Code.ObjectLiteral(type.is("map_type") ? Code.NOTHING : typeName(type), properties);
  }

  private Code call(SyntaxNode call) {
    SyntaxNode function = call.field("function");
    Code callee = read(function);
    SyntaxNode first = call.field("arguments").child(1);
    if (callee.equals(new Code.Name("new")) && first.is("type_identifier", "qualified_type")) {
      return new Code.ObjectLiteral(typeName(first), List.of());
    }
    List<Code> arguments = readAll(call.field("arguments").named());
    if (callee.equals(new Code.Select(new Code.Name("fmt"), "Sprintf"))
        && !arguments.isEmpty()
        && arguments.get(0) instanceof Code.StringLiteral format) {
      return formatted(format.text(), FORMAT_VERB, arguments.subList(1, arguments.size()));
    }
    return new Code.Call(
        callee,
        arguments,
        List.of(),
        (function.is("selector_expression") ? function.child(-1) : call).line);
  }

  private Code declare(SyntaxNode function) {
    return new Code.Declare(
        function.field("name").text(), function(function), function.field("name").line);
  }

  private Code function(SyntaxNode function) {
    List<Code.Parameter> parameters = new ArrayList<>();
    for (SyntaxNode group : function.field("parameters").named()) {
      for (SyntaxNode name :
          group.field("name").exists() ? group.fields("name") : List.of(SyntaxNode.NONE)) {
        parameters.add(new Code.Parameter(name.text(), declaredType(group.field("type"))));
      }
    }
    String self = function.field("receiver").first("parameter_declaration").field("name").text();
    SyntaxNode result = function.field("result");
    List<Code> body = new ArrayList<>();
    for (SyntaxNode group : result.all("parameter_declaration")) {
      group
          .fields("name")
          .forEach(
              name ->
                  body.add(
                      new Code.Declare(
                          name.text(),
                          declaredType(group.field("type")),
                          Code.NOTHING,
                          List.of(),
                          name.line)));
    }
    body.add(read(function.field("body")));
    List<Code> results =
        result.is("parameter_list") ? resultTypes(result) : List.of(declaredType(result));
    return new Code.Function(
        self,
        parameters,
        results.isEmpty() ? Code.NOTHING : results.get(0),
        results.stream().skip(1).toList(),
        function.field("body").exists() ? body : List.of(),
        false);
  }

  /** Returns one type for each result, also where several names share one. */
  private List<Code> resultTypes(SyntaxNode results) {
    List<Code> types = new ArrayList<>();
    for (SyntaxNode group : results.all("parameter_declaration")) {
      int count = Math.max(1, group.fields("name").size());
      types.addAll(Collections.nCopies(count, declaredType(group.field("type"))));
    }
    return types;
  }

  /**
   * Go's {@code if err != nil} is what a {@code catch} is elsewhere, and no branch of the story.
   */
  private static boolean isErrorCheck(SyntaxNode conditional) {
    return !conditional.field("alternative").exists()
        && conditional.field("condition").text().matches("\\w*[eE]rr\\w* != nil");
  }

  private Code typeSwitch(SyntaxNode node) {
    List<Code.Arm> arms = new ArrayList<>();
    for (SyntaxNode arm : node.all("type_case", "default_case")) {
      List<SyntaxNode> types = arm.fields("type");
      List<Code> statements = new ArrayList<>();
      statements.add(
          new Code.Declare(
              node.field("alias").text(), soleType(types), Code.NOTHING, List.of(), arm.line));
      statements.addAll(
          readAll(arm.named().stream().filter(part -> !types.contains(part)).toList()));
      arms.add(new Code.Arm(quoted(arm.field("type"), Code.NOTHING), new Code.Block(statements)));
    }
    return new Code.Block(
        List.of(read(node.field("initializer")), new Code.Branch(test(node.field("value")), arms)));
  }

  @Override
  protected Code declaredType(SyntaxNode type) {
    return switch (type.type) {
      case "pointer_type", "parenthesized_type" -> soleType(type.named());
      case "slice_type", "array_type" ->
          new Code.CollectionType(declaredType(type.field("element")));
      case "map_type", "channel_type" -> new Code.CollectionType(declaredType(type.field("value")));
      case "type_identifier", "qualified_type", "generic_type" -> typeName(type);
      default -> Code.NOTHING;
    };
  }

  private Code struct(SyntaxNode spec) {
    List<Code> embedded = new ArrayList<>();
    List<Code> fields = new ArrayList<>();
    for (SyntaxNode field :
        spec.field("type").first("field_declaration_list").all("field_declaration")) {
      Code type = declaredType(field.field("type"));
      // A field's tag is a decorator without a name.
      List<Code> tags = readAll(field.fields("tag"));
      if (!field.field("name").exists()) {
        embedded.add(type);
      }
      field
          .fields("name")
          .forEach(
              name ->
                  fields.add(new Code.Declare(name.text(), type, Code.NOTHING, tags, name.line)));
    }
    spec.field("type").all("type_elem").forEach(element -> embedded.add(soleType(element.named())));
    spec.field("type").all("method_elem").forEach(method -> fields.add(declare(method)));
    return new Code.TypeBody(spec.field("name").text(), embedded, List.of(), fields);
  }

  private Code variables(List<SyntaxNode> names, SyntaxNode type, SyntaxNode valueList) {
    List<Code> values = readAll(valueList.named());
    boolean sharesOneCall = values.size() == 1 && values.get(0) instanceof Code.Call;
    List<Code> declarations = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      SyntaxNode name = names.get(at);
      Code value = at < values.size() ? values.get(at) : Code.NOTHING;
      if (at > 0 && sharesOneCall && !name.text().matches("_|ok|err")) {
        value = new Code.LaterResult(new Code.Name(names.get(0).text()), at - 1);
      }
      if (name.is("identifier")) {
        declarations.add(
            new Code.Declare(name.text(), declaredType(type), value, List.of(), name.line));
      }
    }
    return new Code.Operation("", declarations);
  }

  private Code switchStatement(SyntaxNode node) {
    List<Code.Arm> arms = new ArrayList<>();
    for (SyntaxNode arm : node.all("expression_case", "default_case")) {
      List<SyntaxNode> statements =
          arm.named().stream().filter(part -> !part.is("expression_list")).toList();
      arms.add(new Code.Arm(test(arm.field("value")), new Code.Block(readAll(statements))));
    }
    return new Code.Block(
        List.of(read(node.field("initializer")), new Code.Branch(test(node.field("value")), arms)));
  }

  private Code loop(SyntaxNode loop) {
    SyntaxNode range = loop.first("range_clause");
    Code body = read(loop.field("body"));
    if (!range.exists()) {
      return new Code.Loop(
          "",
          loop.child(1).is("block")
              ? Code.NOTHING
              : quoted(
                  loop.child(1).is("for_clause") ? loop.child(1).field("condition") : loop.child(1),
                  read(loop.child(1))),
          body);
    }
    List<SyntaxNode> names = range.field("left").named();
    return new Code.Loop(
        names.size() == 2 ? names.get(1).text() : ELEMENT, test(range.field("right")), body);
  }

  /** Reads {@code go f()} as the call of a built-in that is given a function, as a thread is. */
  private Code inBackground(SyntaxNode statement) {
    var task = new Code.Function("", List.of(), Code.NOTHING, List.of(inner(statement)));
    return new Code.Call(new Code.Name("go"), List.of(task), List.of(), statement.line);
  }

  /** An arm's test is the channel's operation, without the variables that take its value. */
  private Code select(SyntaxNode statement) {
    List<Code.Arm> arms = new ArrayList<>();
    for (SyntaxNode arm : statement.all("communication_case", "default_case")) {
      SyntaxNode operation = arm.field("communication");
      SyntaxNode shown = operation.is("receive_statement") ? operation.field("right") : operation;
      List<SyntaxNode> statements =
          arm.named().stream().filter(part -> !part.equals(operation)).toList();
      arms.add(new Code.Arm(test(shown), new Code.Block(readAll(statements))));
    }
    return new Code.Branch(Code.NOTHING, arms);
  }
}
