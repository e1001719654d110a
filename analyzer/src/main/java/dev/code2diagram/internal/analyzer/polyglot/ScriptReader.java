package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** TypeScript and JavaScript. */
final class ScriptReader extends Reader {
  private static final String[] FUNCTIONS = {
    "arrow_function", "function_expression", "function", "generator_function"
  };

  private final ScriptRoutes routes = new ScriptRoutes(this);

  @Override
  void file(SyntaxNode root) {
    for (SyntaxNode statement : root.named()) {
      owner = "";
      part = "";
      if (statement.is("export_statement")) {
        export(statement);
      } else {
        declaration(statement, statement, false);
      }
    }
  }

  @Override
  String pathOf(SyntaxNode node) {
    if (node.is("member_expression", "nested_type_identifier", "nested_identifier")) {
      String start = node.child(0).is("this") ? "this" : pathOf(node.child(0));
      return start.isEmpty() ? "" : start + "." + node.child(-1).text();
    }
    return node.is("identifier", "type_identifier", "shorthand_property_identifier")
        ? node.text()
        : "";
  }

  @Override
  boolean inspect(SyntaxNode node) {
    if (node.is("import_statement")) {
      importStatement(node);
      return false;
    } else if (node.is("export_statement") && node.field("source").exists()) {
      export(node);
      return false;
    } else if (node.is("variable_declarator")) {
      variable(node);
    } else if (node.is("assignment_expression")
        && node.field("left").text().equals("module.exports")) {
      offer(node.field("right"), "default");
    } else if (node.is("call_expression")) {
      required(node).ifPresent(source -> imports.add(new Facts.Import(source, "", "", node.line)));
      routes.call(node);
    }
    return true;
  }

  /** With <code>${NAME}</code> for what is not written out. */
  String text(SyntaxNode value) {
    return switch (value.type) {
      case "string", "template_string" ->
          value.named().stream()
              .map(
                  piece ->
                      piece.is("template_substitution") ? unknown(piece.child(1)) : piece.text())
              .collect(Collectors.joining());
      case "binary_expression" ->
          value.has("+") ? text(value.field("left")) + text(value.field("right")) : "${}";
      // A base address with a path added, or a function that gives a path.
      case "call_expression" -> {
        if (value.field("function").child(-1).text().equals("replace")) {
          // Generated clients fill in the parameters of a path in this way.
          yield text(value.field("function").child(0));
        }
        SyntaxNode only =
            value.field("arguments").named().size() == 1
                ? value.field("arguments").child(1)
                : SyntaxNode.NONE;
        String added = only.is("string", "template_string", "binary_expression") ? text(only) : "";
        yield added.contains("/") ? "${}/" + added : unknown(value.field("function"));
      }
      default -> unknown(value);
    };
  }

  static Optional<String> required(SyntaxNode value) {
    SyntaxNode call = value.is("await_expression") ? value.child(-1) : value;
    SyntaxNode source = call.field("arguments").child(1);
    return call.field("function").text().matches("require|import")
            && source.is("string", "template_string")
            && !source.has("template_substitution")
        ? Optional.of(source.first("string_fragment").text())
        : Optional.empty();
  }

  private void importStatement(SyntaxNode statement) {
    SyntaxNode required = statement.first("import_require_clause");
    String source = text((required.exists() ? required : statement).first("string"));
    BiConsumer<String, SyntaxNode> add =
        (name, local) -> imports.add(new Facts.Import(source, name, local.text(), statement.line));
    SyntaxNode clause = statement.first("import_clause");
    clause.all("identifier").forEach(local -> add.accept("default", local));
    clause
        .first("named_imports")
        .all("import_specifier")
        .forEach(
            one ->
                add.accept(
                    one.field("name").text(),
                    one.field(one.field("alias").exists() ? "alias" : "name")));
    if (clause.has("namespace_import")
        || (!clause.has("identifier") && !clause.first("named_imports").has("import_specifier"))) {
      add.accept(
          "",
          (required.exists() ? required : clause.first("namespace_import")).first("identifier"));
    }
  }

  private void export(SyntaxNode statement) {
    String source = statement.field("source").exists() ? text(statement.field("source")) : "";
    statement
        .first("export_clause")
        .all("export_specifier")
        .forEach(
            one ->
                imports.add(
                    new Facts.Import(
                        source,
                        one.field("name").text(),
                        one.field(one.field("alias").exists() ? "alias" : "name").text(),
                        statement.line)));
    if (!source.isEmpty() && !statement.first("export_clause").has("export_specifier")) {
      imports.add(
          new Facts.Import(
              source,
              statement.has("*") ? Facts.Import.ALL : "",
              statement.first("namespace_export").child(-1).text(),
              statement.line));
    }
    SyntaxNode declared = statement.field("declaration");
    if (statement.has("default")) {
      offer(declared.exists() ? declared.field("name") : statement.field("value"), "default");
    }
    if (source.isEmpty()) {
      declaration(declared.exists() ? declared : statement.field("value"), statement, true);
    }
  }

  private void offer(SyntaxNode value, String name) {
    if (value.is("identifier", "type_identifier")) {
      imports.add(new Facts.Import("", value.text(), name, value.line));
    } else {
      routes.name(value, name);
    }
  }

  /** The statement is the declaration, or the export around it. */
  private void declaration(SyntaxNode node, SyntaxNode statement, boolean isPublic) {
    String text = documentation(statement, "/**");
    SyntaxNode name = node.field("name");
    switch (name.exists() || node.is("lexical_declaration", "variable_declaration")
        ? node.type
        : "") {
      case "class_declaration",
          "abstract_class_declaration",
          "class",
          "interface_declaration",
          "enum_declaration" ->
          type(node, statement, isPublic, text);
      case "type_alias_declaration" -> {
        if (node.field("value").is("object_type")) {
          type(node, statement, isPublic, text);
        } else {
          field(Member.Kind.CONSTANT, name, SyntaxNode.NONE, isPublic, text);
          scan(node.field("value"), Dependency.Kind.USES);
        }
      }
      case "function_declaration", "generator_function_declaration" ->
          function(Member.Kind.METHOD, name, node, isPublic, text);
      case "lexical_declaration", "variable_declaration" ->
          node.all("variable_declarator").forEach(one -> member(one, isPublic, text));
      default -> scan(node, Dependency.Kind.USES);
    }
  }

  private void type(SyntaxNode node, SyntaxNode statement, boolean isPublic, String text) {
    SyntaxNode heritage = node.first("class_heritage");
    List<SyntaxNode> extended =
        Stream.concat(
                heritage.first("extends_clause").fields("value").stream(),
                node.first("extends_type_clause").named().stream())
            .toList();
    List<SyntaxNode> implemented = heritage.first("implements_clause").named();
    declare(
        node.field("name"),
        node.has("class") ? TypeKind.CLASS : node.has("enum") ? TypeKind.ENUM : TypeKind.INTERFACE,
        node.is("type_alias_declaration") ? "type" : "",
        node,
        isPublic,
        text,
        Stream.concat(extended.stream(), implemented.stream()).toList());
    extended.forEach(
        parent ->
            scan(
                parent.is("generic_type") ? parent.field("name") : parent,
                parent.is("call_expression") ? Dependency.Kind.USES : Dependency.Kind.EXTENDS));
    implemented.forEach(
        parent ->
            scan(
                parent.is("generic_type") ? parent.field("name") : parent,
                Dependency.Kind.IMPLEMENTS));
    List<SyntaxNode> decorators =
        Stream.of(statement, node)
            .distinct()
            .flatMap(holder -> holder.all("decorator").stream())
            .toList();
    Stream.concat(
            decorators.stream(),
            node.all("class_heritage", "extends_type_clause", "type_parameters").stream())
        .forEach(code -> scan(code, Dependency.Kind.USES));
    List<SyntaxNode> before = new ArrayList<>();
    for (SyntaxNode member :
        node.field(node.is("type_alias_declaration") ? "value" : "body").named()) {
      before.add(member);
      if (!member.is("decorator")) {
        member(
            member,
            !member.first("accessibility_modifier").text().matches("private|protected")
                && !member.has("private_property_identifier"),
            documentation(before.get(0), "/**"));
        Stream.concat(
                before.stream().filter(one -> one.is("decorator")),
                member.all("decorator").stream())
            .forEach(
                decorator -> {
                  scan(decorator, Dependency.Kind.ANNOTATION);
                  routes.decorated(decorators, decorator);
                });
        before.clear();
      }
    }
  }

  private void member(SyntaxNode member, boolean isPublic, String text) {
    SyntaxNode name = member.is("property_identifier") ? member : member.field("name");
    SyntaxNode value = member.field("value");
    part = "";
    if (!name.is("identifier", "property_identifier", "private_property_identifier")
        || required(value).isPresent()) {
      scan(member, Dependency.Kind.USES);
    } else if (member.has("formal_parameters") || value.is(FUNCTIONS)) {
      path(name, value);
      function(
          name.text().equals("constructor") ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD,
          name,
          value.is(FUNCTIONS) ? value : member,
          isPublic,
          text);
    } else {
      field(
          member.is("property_identifier", "enum_assignment")
              ? Member.Kind.CONSTANT
              : Member.Kind.FIELD,
          name,
          value.is("new_expression") && !member.field("type").exists()
              ? value.field("constructor")
              : member.field("type"),
          isPublic,
          text);
      variable(member);
      scan(value, Dependency.Kind.USES);
    }
  }

  private void function(
      Member.Kind kind, SyntaxNode name, SyntaxNode function, boolean isPublic, String text) {
    List<SyntaxNode> parameters = function.field("parameters").named();
    for (SyntaxNode parameter : parameters) {
      if (parameter.has("accessibility_modifier", "readonly")) {
        field(
            Member.Kind.FIELD,
            parameter.field("pattern"),
            parameter.field("type"),
            parameter.first("accessibility_modifier").text().matches("public|"),
            "");
      }
    }
    function(
        kind,
        name,
        parameters.stream()
            .map(parameter -> parameter(parameter.field("pattern"), parameter.field("type")))
            .toList(),
        function.field("return_type"),
        isPublic,
        text);
    Stream.of("type_parameters", "parameters", "body")
        .forEach(piece -> scan(function.field(piece), Dependency.Kind.USES));
  }

  private void variable(SyntaxNode variable) {
    SyntaxNode name = variable.field("name");
    SyntaxNode value = variable.field("value");
    required(value)
        .ifPresent(
            source -> {
              if (name.is("identifier")) {
                imports.add(new Facts.Import(source, "", name.text(), variable.line));
              }
              name.named()
                  .forEach(
                      one ->
                          imports.add(
                              new Facts.Import(
                                  source,
                                  (one.is("pair_pattern") ? one.child(0) : one).text(),
                                  (one.is("pair_pattern") ? one.child(-1) : one).text(),
                                  variable.line)));
            });
    path(name, value);
    value.all("pair").forEach(pair -> path(pair.field("key"), pair.field("value")));
    routes.name(value, name.text());
  }

  /** Notes a string that may be a path, or a function that does nothing but give one. */
  private void path(SyntaxNode name, SyntaxNode value) {
    SyntaxNode body = value.field("body");
    SyntaxNode given = body.is("statement_block") ? body.first("return_statement").child(1) : body;
    SyntaxNode text = value.is(FUNCTIONS) ? given : value;
    if (text.is("string", "template_string", "binary_expression", "call_expression")) {
      constant(name, text(text).replaceFirst("(?s)[?#].*", ""));
    }
  }
}
