package dev.code2diagram.internal.analyzer.languages.typescript;

import dev.code2diagram.internal.analyzer.languages.shared.Code;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.shared.FileModuleResolver;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.analyzer.program.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reduces the statements and expressions of TypeScript and JavaScript to {@link Code}. */
final class TypeScriptCodeReader extends CodeReader {
  @Override
  protected @Nullable Code special(SyntaxNode node) {
    return switch (node.type) {
      case "identifier", "true", "false", "this", "shorthand_property_identifier" ->
          new Code.Name(node.text());
      case "member_expression" ->
          new Code.Select(read(node.field("object")), node.field("property").text());
      case "subscript_expression" -> index(node.field("object"), node.field("index"));
      case "string", "template_string" -> template(node);
      case "binary_expression" -> binary(node);
      case "ternary_expression" ->
          new Code.After(
              read(node.field("condition")),
              new Code.Either(
                  List.of(read(node.field("consequence")), read(node.field("alternative")))));
      case "parenthesized_expression",
          "await_expression",
          "satisfies_expression",
          "non_null_expression",
          "expression_statement",
          "else_clause",
          "decorator",
          "spread_element" ->
          inner(node);
      case "as_expression" ->
          cast(inner(node), node.named().size() > 1 ? declaredType(node.child(-1)) : Code.NOTHING);
      case "super" -> Code.SUPER;
      case "array" -> new Code.ListLiteral(readAll(node.named()));
      case "object" -> object(node);
      case "call_expression", "new_expression" -> call(node);
      case "arrow_function", "function_expression", "function", "generator_function" ->
          function(node);
      case "assignment_expression" -> assignment(node);
      case "import_statement",
          "type_annotation",
          "type_arguments",
          "ambient_declaration",
          "jsx_closing_element" ->
          Code.NOTHING;
      default -> statement(node);
    };
  }

  private @Nullable Code statement(SyntaxNode node) {
    return switch (node.type) {
      case "statement_block" -> hoistingBlock(node);
      case "variable_declarator" ->
          bind(node.field("name"), node.field("type"), read(node.field("value")));
      case "function_declaration", "generator_function_declaration" ->
          declare(node, function(node), List.of());
      case "class_declaration", "abstract_class_declaration", "class" -> type(node, List.of());
      case "interface_declaration" ->
          new Code.TypeBody(
              node.field("name").text(),
              node.first("extends_type_clause").named().stream().map(this::declaredType).toList(),
              List.of(),
              members(node.field("body")));
      case "type_alias_declaration" ->
          node.field("value").is("object_type")
              ? new Code.TypeBody(
                  node.field("name").text(), List.of(), List.of(), members(node.field("value")))
              : new Code.TypeAlias(node.field("name").text(), declaredType(node.field("value")));
      case "function_signature" -> Code.NOTHING;
      case "enum_declaration" ->
          new Code.TypeBody(
              node.field("name").text(), List.of(), List.of(), members(node.field("body")));
      case "export_statement" -> export(node);
      case "return_statement" -> new Code.Return(inner(node));
      case "throw_statement" -> new Code.Throw(inner(node), node.line);
      case "if_statement" -> conditional(node);
      case "switch_statement" -> switchStatement(node);
      case "for_in_statement" -> forEach(node);
      case "for_statement", "while_statement", "do_statement" ->
          new Code.Block(
              List.of(
                  read(node.field("initializer")),
                  new Code.Loop(
                      "",
                      test(node.field("condition")),
                      inOrder(read(node.field("body")), read(node.field("increment"))))));
      case "try_statement" ->
          inOrder(
              new Code.Try(
                  read(node.field("body")),
                  readAll(node.fields("handler")),
                  swallows(node.field("handler")) ? List.of(Code.NOTHING) : List.of()),
              read(node.field("finalizer")));
      default -> null;
    };
  }

  /** A function's declaration takes effect from the start of its block. */
  private Code hoistingBlock(SyntaxNode block) {
    List<Code> statements = new ArrayList<>();
    for (SyntaxNode function : block.all("function_declaration")) {
      statements.add(new Code.Declare(function.field("name").text(), Code.NOTHING, function.line));
    }
    for (SyntaxNode statement : block.named()) {
      statements.add(
          statement.is("function_declaration")
              ? new Code.Assign(new Code.Name(statement.field("name").text()), function(statement))
              : read(statement));
    }
    return new Code.Block(statements);
  }

  private Code template(SyntaxNode string) {
    List<Code> parts = new ArrayList<>();
    for (SyntaxNode part : string.named()) {
      parts.add(part.is("template_substitution") ? inner(part) : string(part.text()));
    }
    return parts.isEmpty() ? string("") : join(parts);
  }

  private @Nullable Code binary(SyntaxNode node) {
    return switch (node.field("operator").type) {
      case "+" -> join(List.of(read(node.field("left")), read(node.field("right"))));
      case "||", "??" ->
          new Code.Either(List.of(read(node.field("left")), read(node.field("right"))));
      default -> null;
    };
  }

  private Code object(SyntaxNode object) {
    List<Code.Property> properties = new ArrayList<>();
    for (SyntaxNode entry : object.named()) {
      properties.add(
          switch (entry.type) {
            case "pair" ->
                new Code.Property(propertyName(entry.field("key")), read(entry.field("value")));
            case "method_definition" ->
                new Code.Property(entry.field("name").text(), function(entry));
            case "shorthand_property_identifier" -> new Code.Property(entry.text(), read(entry));
            default ->
                new Code.Property(Form.ObjectLiteral.SPREAD + properties.size(), read(entry));
          });
    }
    return new Code.ObjectLiteral(Code.NOTHING, properties);
  }

  private Code call(SyntaxNode call) {
    Optional<String> module = TypeScriptFactsReader.required(call);
    if (module.isPresent()) {
      return new Code.Require(module.get(), call.field("function").is("import"));
    }
    SyntaxNode callee = call.field(call.is("new_expression") ? "constructor" : "function");
    SyntaxNode arguments = call.field("arguments");
    if (callee.is("member_expression")
        && arguments.child(1).is("array")
        && callee.text().equals("Promise.all")) {
      // Since "await" is not kept, the list of promises stands for the list of their values.
      return read(arguments.child(1));
    }
    int line = (callee.is("member_expression") ? callee.child(-1) : call).line;
    return new Code.Call(
        read(callee),
        arguments.is("arguments") ? readAll(arguments.named()) : List.of(read(arguments)),
        List.of(),
        line);
  }

  private Code function(SyntaxNode function) {
    List<Code.Parameter> parameters = new ArrayList<>();
    List<Code> body = new ArrayList<>();
    List<SyntaxNode> written =
        function.field("parameter").exists()
            ? function.fields("parameter")
            : function.field("parameters").named();
    for (SyntaxNode parameter : written) {
      SyntaxNode pattern = parameter.is("identifier") ? parameter : parameter.field("pattern");
      String name = pattern.is("identifier") ? pattern.text() : "#" + parameters.size();
      parameters.add(new Code.Parameter(name, declaredType(parameter.field("type"))));
      Code value = new Code.Name(name);
      if (parameter.field("value").exists()) {
        value = new Code.Either(List.of(value, read(parameter.field("value"))));
      }
      if (!pattern.is("identifier") || parameter.field("value").exists()) {
        body.add(bind(pattern, SyntaxNode.NONE, value));
      }
      if (parameter.has("accessibility_modifier", "readonly")) {
        body.add(
            new Code.Assign(new Code.Select(new Code.Name("this"), name), new Code.Name(name)));
      }
    }
    Code code = read(function.field("body"));
    body.add(function.field("body").is("statement_block") ? code : new Code.Return(code));
    return new Code.Function(
        "",
        parameters,
        declaredType(function.field("return_type")),
        function.field("body").exists() ? body : List.of(),
        function.has("get"));
  }

  /** Declares a variable, or each variable of a destructuring pattern. */
  private Code bind(SyntaxNode pattern, SyntaxNode type, Code value) {
    if (pattern.is("identifier", "shorthand_property_identifier_pattern")) {
      return new Code.Declare(pattern.text(), declaredType(type), value, List.of(), pattern.line);
    } else if (pattern.is("object_assignment_pattern", "assignment_pattern")) {
      return bind(
          pattern.field("left"),
          type,
          new Code.Either(List.of(value, read(pattern.field("right")))));
    }
    // The value gets a name of its own, so that its calls happen once.
    var whole = new Code.Name("#" + pattern.line + "-" + pattern.text().hashCode());
    List<Code> statements =
        new ArrayList<>(List.of(new Code.Declare(whole.name(), value, pattern.line)));
    for (SyntaxNode part : pattern.named()) {
      SyntaxNode key = part.is("pair_pattern", "object_assignment_pattern") ? part.child(0) : part;
      String name =
          pattern.is("array_pattern") ? String.valueOf(statements.size() - 1) : key.text();
      statements.add(
          bind(
              part.is("pair_pattern") ? part.field("value") : part,
              SyntaxNode.NONE,
              new Code.Select(whole, name)));
    }
    return new Code.Operation("", statements);
  }

  /** CommonJS exports by assignment, which declares a name of the module. */
  private Code assignment(SyntaxNode node) {
    SyntaxNode target = node.field("left");
    Code value = read(node.field("right"));
    if (target.is("member_expression")) {
      String object = target.field("object").text();
      if (object.equals("exports") || object.equals("module.exports")) {
        return new Code.Declare(target.field("property").text(), value, node.line);
      } else if (object.equals("module") && target.field("property").text().equals("exports")) {
        return new Code.Declare(FileModuleResolver.DEFAULT_EXPORT, value, node.line);
      }
    }
    return new Code.Assign(read(target), value);
  }

  private Code export(SyntaxNode statement) {
    SyntaxNode declared = statement.field("declaration");
    SyntaxNode value = declared.exists() ? declared : statement.field("value");
    if (value.is("class_declaration", "abstract_class_declaration", "class")) {
      return type(value, statement.all("decorator"));
    }
    return declared.exists() || !value.exists()
        ? read(declared)
        : new Code.Declare(FileModuleResolver.DEFAULT_EXPORT, read(value), statement.line);
  }

  private Code type(SyntaxNode node, List<SyntaxNode> outerDecorators) {
    List<Code> decorators = readAll(outerDecorators);
    decorators.addAll(readAll(node.all("decorator")));
    List<Code> supertypes =
        readAll(node.first("class_heritage").first("extends_clause").fields("value"));
    node.first("class_heritage")
        .first("implements_clause")
        .named()
        .forEach(type -> supertypes.add(declaredType(type)));
    return new Code.TypeBody(
        node.field("name").text(), supertypes, decorators, members(node.field("body")));
  }

  private List<Code> members(SyntaxNode body) {
    List<Code> members = new ArrayList<>();
    List<SyntaxNode> decorators = new ArrayList<>();
    for (SyntaxNode member : body.named()) {
      if (member.is("decorator")) {
        decorators.add(member);
        continue;
      }
      decorators.addAll(member.all("decorator"));
      if (member.is("method_definition", "method_signature", "abstract_method_signature")) {
        members.add(declare(member, function(member), decorators));
      } else if (member.field("name").exists()) {
        members.add(declare(member, read(member.field("value")), decorators));
      }
      decorators.clear();
    }
    return members;
  }

  private Code declare(SyntaxNode node, Code value, List<SyntaxNode> decorators) {
    SyntaxNode name = node.field("name");
    return new Code.Declare(
        name.text(), declaredType(node.field("type")), value, readAll(decorators), name.line);
  }

  private Code switchStatement(SyntaxNode node) {
    List<Code.Arm> arms = new ArrayList<>();
    for (SyntaxNode arm : node.field("body").named()) {
      arms.add(new Code.Arm(test(arm.field("value")), new Code.Block(readAll(arm.fields("body")))));
    }
    return new Code.Branch(test(node.field("value")), arms);
  }

  private Code forEach(SyntaxNode loop) {
    Code variables = bind(loop.field("left"), SyntaxNode.NONE, new Code.Name(ELEMENT));
    return new Code.Loop(
        ELEMENT, test(loop.field("right")), inOrder(variables, read(loop.field("body"))));
  }

  @Override
  protected Code declaredType(SyntaxNode type) {
    return switch (type.type) {
      case "type_annotation",
          "parenthesized_type",
          "readonly_type",
          "type_query",
          "intersection_type" ->
          soleType(type.named().stream().limit(1).toList());
      case "type_identifier", "nested_type_identifier", "identifier", "member_expression" ->
          typeName(type);
      case "this_type" -> new Code.Name("Self");
      case "array_type" -> new Code.CollectionType(declaredType(type.child(0)));
      case "tuple_type" ->
          new Code.ListLiteral(type.named().stream().map(this::declaredType).toList());
      case "union_type" -> soleType(type.named());
      case "generic_type" -> genericType(type.field("name"), type.field("type_arguments"));
      default -> Code.NOTHING;
    };
  }

  private Code genericType(SyntaxNode name, SyntaxNode arguments) {
    return switch (name.text()) {
      case "Promise", "Awaited", "Readonly", "Partial", "Required", "NonNullable", "Omit", "Pick" ->
          declaredType(arguments.child(1));
      case "Array",
          "ReadonlyArray",
          "Set",
          "ReadonlySet",
          "Iterable",
          "AsyncIterable",
          "Map",
          "ReadonlyMap",
          "WeakMap",
          "Record" ->
          new Code.CollectionType(declaredType(arguments.child(-2)));
      default -> new Code.GenericType(typeName(name), declaredType(arguments.child(1)));
    };
  }

  /** A clause catches everything, so one that throws is taken to pass the error on. */
  private static boolean swallows(SyntaxNode clause) {
    return clause.exists() && !clause.field("body").text().contains("throw ");
  }
}
