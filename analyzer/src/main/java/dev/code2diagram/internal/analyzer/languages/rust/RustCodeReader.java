package dev.code2diagram.internal.analyzer.languages.rust;

import dev.code2diagram.internal.analyzer.languages.shared.Code;
import dev.code2diagram.internal.analyzer.languages.shared.CodeReader;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reduces Rust's items and expressions to {@link Code}. Of macros, only {@code format!}, queries
 * and lists such as {@code vec!} are read.
 */
final class RustCodeReader extends CodeReader {
  /** Matches the start of an error that is named by its type or variant, and captures that name. */
  private static final Pattern RETURNED_ERROR =
      Pattern.compile("Err\\(\\s*+(?:\\w++::)*+(\\p{Lu}\\w*+)(?!::)");

  private static final Pattern SMART_POINTER =
      Pattern.compile("Box|Arc|Rc|Cow|Pin|Data|State|Extension|Json|\\w+Guard|Ref(Mut)?");
  private static final Pattern WRAPPER =
      Pattern.compile("Option|\\w*Result|Mutex|RwLock|RefCell|Cell|OnceCell|OnceLock");
  private static final Pattern COLLECTION = Pattern.compile("Vec(Deque)?|\\w+(Set|Map)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w*+)[^{}]*+}");

  /** The variable that takes the value of the branch with which a function ends. */
  private static final Code.Name RESULT = new Code.Name("#result");

  @Override
  protected @Nullable Code special(SyntaxNode node) {
    return switch (node.type) {
      case "identifier", "type_identifier", "self", "crate", "super" -> new Code.Name(node.text());
      case "scoped_identifier" ->
          new Code.Select(read(node.field("path")), node.field("name").text());
      case "field_expression" ->
          new Code.Select(read(node.field("value")), node.field("field").text());
      case "string_literal", "raw_string_literal" -> stringOf(node);
      case "binary_expression" -> node.has("+") ? join(readAll(node.named())) : null;
      case "reference_expression" -> read(node.field("value"));
      case "parenthesized_expression",
          "await_expression",
          "try_expression",
          "generic_function",
          "generic_type",
          "expression_statement",
          "else_clause" ->
          inner(node);
      case "array_expression", "tuple_expression" -> new Code.ListLiteral(readAll(node.named()));
      case "struct_expression" -> struct(node);
      case "call_expression" -> call(node);
      case "macro_invocation" -> macro(node.field("macro"), node.first("token_tree"));
      case "closure_expression" -> function(node);
      // An alias with parameters, such as that of Result, is known by its own name.
      case "type_item" ->
          node.field("type_parameters").exists()
              ? Code.NOTHING
              : new Code.TypeAlias(node.field("name").text(), declaredType(node.field("type")));
      case "use_declaration",
          "attribute_item",
          "inner_attribute_item",
          "macro_definition",
          "enum_item",
          "match_pattern",
          "visibility_modifier" ->
          Code.NOTHING;
      default -> statement(node);
    };
  }

  private @Nullable Code statement(SyntaxNode node) {
    return switch (node.type) {
      case "source_file" -> new Code.Operation("", items(node));
      case "mod_item" -> new Code.Operation("", items(node.field("body")));
      case "block" -> block(node);
      case "function_item", "function_signature_item" -> declareFunction(node, List.of());
      case "impl_item", "trait_item" -> {
        SyntaxNode name =
            RustFactsReader.withoutTypeArguments(
                node.field(node.is("impl_item") ? "type" : "name"));
        List<SyntaxNode> traits =
            node.is("impl_item") ? node.fields("trait") : node.field("bounds").named();
        yield new Code.TypeBody(
            name.text(),
            traits.stream().map(CodeReader::typeName).toList(),
            List.of(),
            items(node.field("body")));
      }
      case "struct_item" ->
          new Code.TypeBody(
              node.field("name").text(),
              List.of(),
              List.of(),
              readAll(node.field("body").all("field_declaration")));
      case "const_item", "static_item", "field_declaration" -> declare(node.field("name"), node);
      case "let_declaration" -> declare(node.field("pattern"), node);
      case "assignment_expression" ->
          new Code.Assign(read(node.field("left")), read(node.field("right")));
      case "return_expression" -> returnExpression(node);
      case "if_expression" -> new Code.Block(List.of(conditional(node)));
      case "let_condition" -> bind(node.field("pattern"), read(node.field("value")));
      case "match_expression" -> match(node);
      case "for_expression" ->
          new Code.Loop(
              ELEMENT,
              test(node.field("value")),
              inOrder(
                  bind(node.field("pattern"), new Code.Name(ELEMENT)), read(node.field("body"))));
      case "while_expression", "loop_expression" ->
          new Code.Block(
              List.of(new Code.Loop("", test(node.field("condition")), read(node.field("body")))));
      default -> null;
    };
  }

  static Code stringOf(SyntaxNode literal) {
    return string(literal.named().stream().map(SyntaxNode::text).collect(Collectors.joining()));
  }

  private List<Code> items(SyntaxNode list) {
    return RustItem.in(list).stream()
        .map(
            item ->
                item.node().is("function_item")
                    ? declareFunction(item.node(), item.attributes())
                    : item.node().is("enum_item") ? enumeration(item) : read(item.node()))
        .toList();
  }

  /**
   * An enum has a member for each variant, and one such as {@code Add.0} for each of its fields.
   */
  private Code enumeration(RustItem item) {
    List<Code> members = new ArrayList<>();
    for (RustItem variant : RustItem.in(item.node().field("body"))) {
      SyntaxNode name = variant.node().field("name");
      SyntaxNode body = variant.node().field("body");
      members.add(
          new Code.Declare(
              name.text(),
              Code.NOTHING,
              Code.NOTHING,
              decorators(variant.attributes()),
              name.line));
      List<SyntaxNode> fields =
          body.is("field_declaration_list") ? body.all("field_declaration") : body.fields("type");
      for (int at = 0; at < fields.size(); at++) {
        SyntaxNode field = fields.get(at);
        Code type = declaredType(field.is("field_declaration") ? field.field("type") : field);
        members.add(
            new Code.Declare(name.text() + "." + at, type, Code.NOTHING, List.of(), name.line));
      }
    }
    return new Code.TypeBody(
        item.node().field("name").text(), List.of(), decorators(item.attributes()), members);
  }

  private static List<Code> decorators(List<SyntaxNode> attributes) {
    return attributes.stream().map(RustTokens::attribute).toList();
  }

  private Code declareFunction(SyntaxNode node, List<SyntaxNode> attributes) {
    SyntaxNode name = node.field("name");
    return new Code.Declare(
        name.text(), Code.NOTHING, function(node), decorators(attributes), name.line);
  }

  private Code declare(SyntaxNode name, SyntaxNode declaration) {
    Code value = read(declaration.field("value"));
    return name.is("identifier", "field_identifier")
        ? new Code.Declare(
            name.text(), declaredType(declaration.field("type")), value, List.of(), name.line)
        : inOrder(bind(name, value), otherwise(declaration.field("alternative")));
  }

  private Code struct(SyntaxNode node) {
    List<Code.Property> properties = new ArrayList<>();
    for (SyntaxNode field :
        node.field("body").all("field_initializer", "shorthand_field_initializer")) {
      boolean isShorthand = field.is("shorthand_field_initializer");
      properties.add(
          new Code.Property(
              (isShorthand ? field : field.field("field")).text(),
              isShorthand ? inner(field) : read(field.field("value"))));
    }
    return new Code.ObjectLiteral(typeName(node.field("name")), properties);
  }

  /** Wrapping a value in {@code Ok} or {@code Some} leaves it the value that it is. */
  private Code call(SyntaxNode call) {
    SyntaxNode function = call.field("function");
    Code callee = read(function);
    List<Code> arguments = readAll(call.field("arguments").named());
    if (arguments.size() == 1
        && callee instanceof Code.Name name
        && (name.name().equals("Ok") || name.name().equals("Some"))) {
      return arguments.get(0);
    }
    return new Code.Call(
        callee,
        arguments,
        List.of(),
        (function.is("field_expression") ? function.child(-1) : call).line);
  }

  private Code macro(SyntaxNode name, SyntaxNode tokens) {
    String written = name.text();
    if (written.equals("format")) {
      return format(tokens);
    }
    return written.startsWith("query", written.lastIndexOf(':') + 1)
        ? RustTokens.call(read(name), tokens)
        : RustTokens.list(tokens);
  }

  /** The arguments of a macro are only tokens, so each is read as a dotted name or not at all. */
  private static Code format(SyntaxNode tokens) {
    SyntaxNode format = tokens.child(1);
    if (!format.is("string_literal")) {
      return Code.NOTHING;
    }
    String[] written =
        tokens
            .text()
            .substring(tokens.text().indexOf(format.text()) + format.text().length())
            .split(",", -1);
    List<Code> arguments = Stream.of(written).skip(1).map(CodeReader::dottedName).toList();
    return formatted(format.first("string_content").text(), PLACEHOLDER, arguments);
  }

  /** A function returns the last expression of its body. */
  private Code function(SyntaxNode function) {
    List<Code.Parameter> parameters = new ArrayList<>();
    for (SyntaxNode parameter : function.field("parameters").all("parameter", "identifier")) {
      String name = (parameter.is("identifier") ? parameter : parameter.field("pattern")).text();
      parameters.add(
          new Code.Parameter(
              name.replaceFirst("^\\w+\\((?:mut )?(\\w+)\\)$", "$1"),
              declaredType(parameter.field("type"))));
    }
    SyntaxNode body = function.field("body");
    List<SyntaxNode> statements = body.is("block") ? body.named() : List.of(body);
    List<Code> code = readAll(statements);
    if (!code.isEmpty() && !statements.get(code.size() - 1).child(-1).is(";")) {
      Code last = code.remove(code.size() - 1);
      if (last instanceof Code.Block) {
        code.add(new Code.Declare(RESULT.name(), Code.NOTHING, body.line));
        code.add(keepingResult(last));
        last = RESULT;
      }
      code.add(new Code.Return(last));
    }
    return new Code.Function(
        "",
        parameters,
        declaredType(function.field("return_type")),
        !body.exists() ? List.of() : code.isEmpty() ? List.of(Code.NOTHING) : code);
  }

  /** The value of an {@code if} or {@code match} is the last expression of any of its arms. */
  private static Code keepingResult(Code code) {
    if (code instanceof Code.Branch branch) {
      return new Code.Branch(
          branch.subject(),
          branch.arms().stream()
              .map(arm -> new Code.Arm(arm.test(), keepingResult(arm.body())))
              .toList());
    } else if (code instanceof Code.Block block && !block.statements().isEmpty()) {
      List<Code> statements = new ArrayList<>(block.statements());
      statements.add(keepingResult(statements.remove(statements.size() - 1)));
      return new Code.Block(statements);
    }
    return new Code.Assign(RESULT, code);
  }

  private Code match(SyntaxNode node) {
    var subject = new Code.Name("#" + node.line);
    List<Code.Arm> arms = new ArrayList<>();
    for (SyntaxNode arm : node.field("body").all("match_arm")) {
      SyntaxNode pattern = arm.field("pattern");
      Code body =
          new Code.Block(
              List.of(
                  bind(pattern.child(0), subject),
                  read(pattern.field("condition")),
                  read(arm.field("value"))));
      arms.add(new Code.Arm(pattern.has("_") ? Code.NOTHING : quoted(pattern, Code.NOTHING), body));
    }
    Code value = new Code.Declare(subject.name(), read(node.field("value")), node.line);
    return new Code.Block(
        List.of(value, new Code.Branch(quoted(node.field("value"), subject), arms)));
  }

  /**
   * Declares the variables of a pattern. Only the content of {@code Some}, of {@code Ok} and of a
   * variant with one field has a known value.
   */
  private static Code bind(SyntaxNode pattern, Code value) {
    if (pattern.is("identifier", "shorthand_field_identifier")
        && !pattern.text().matches("\\p{Lu}.*")) {
      return new Code.Declare(pattern.text(), value, pattern.line);
    }
    List<SyntaxNode> parts =
        pattern.named().stream()
            .filter(part -> !part.equals(pattern.field("type")) && !part.is("mutable_specifier"))
            .toList();
    boolean passesOn =
        pattern.is("mut_pattern", "ref_pattern", "reference_pattern")
            || pattern.field("type").text().matches("Some|Ok");
    if (passesOn && parts.size() == 1) {
      return bind(parts.get(0), value);
    } else if (pattern.is("tuple_struct_pattern")
        && pattern.field("type").is("scoped_identifier")
        && parts.size() == 1) {
      return bind(
          parts.get(0), new Code.Select(value, pattern.field("type").field("name").text() + ".0"));
    }
    List<Code> statements = new ArrayList<>(List.of(value));
    if (!pattern.is("scoped_identifier")) {
      parts.forEach(part -> statements.add(bind(part, Code.NOTHING)));
    }
    return new Code.Operation("", statements);
  }

  /** Reads the {@code else} of a {@code let}, which runs when the pattern fails. */
  private Code otherwise(SyntaxNode block) {
    return block.exists() ? Code.Try.onError(read(block)) : Code.NOTHING;
  }

  @Override
  protected Code declaredType(SyntaxNode type) {
    return switch (type.type) {
      case "reference_type", "pointer_type" -> declaredType(type.field("type"));
      case "dynamic_type", "abstract_type" -> declaredType(type.field("trait"));
      case "bounded_type" -> declaredType(type.child(0));
      case "array_type" -> new Code.CollectionType(declaredType(type.field("element")));
      case "tuple_type" ->
          new Code.ListLiteral(type.named().stream().map(this::declaredType).toList());
      case "type_identifier", "scoped_type_identifier" -> typeName(type);
      case "generic_type" ->
          genericType(
              type.field("type"),
              type.field("type_arguments").named().stream()
                  .filter(argument -> !argument.is("lifetime"))
                  .toList());
      default -> Code.NOTHING;
    };
  }

  private Code genericType(SyntaxNode name, List<SyntaxNode> arguments) {
    String simple = name.text().replaceFirst("(?s).*::", "");
    if (arguments.isEmpty()) {
      return typeName(name);
    } else if (SMART_POINTER.matcher(simple).matches()) {
      // These smart pointers pass method calls on to their content.
      return declaredType(arguments.get(0));
    } else if (WRAPPER.matcher(simple).matches()) {
      return new Code.WrapperType(declaredType(arguments.get(0)));
    }
    return COLLECTION.matcher(simple).matches()
        ? new Code.CollectionType(
            declaredType(
                arguments.get(Math.min(arguments.size() - 1, simple.endsWith("Map") ? 1 : 0))))
        : typeName(name);
  }

  private Code returnExpression(SyntaxNode node) {
    Code returned = new Code.Return(inner(node));
    Matcher error =
        RETURNED_ERROR.matcher(node.child(1).is("call_expression") ? node.child(1).text() : "");
    return error.lookingAt()
        ? inOrder(new Code.ReturnedError(error.group(1), node.line), returned)
        : returned;
  }
}
