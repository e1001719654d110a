package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Python, with the routes of FastAPI and Flask. */
final class PythonReader extends Reader {
  @Override
  void file(SyntaxNode root) {
    summary = docstring(root);
    root.named().forEach(this::statement);
  }

  @Override
  String pathOf(SyntaxNode node) {
    String start = node.is("attribute") ? pathOf(node.field("object")) : "";
    return node.is("identifier")
        ? node.text()
        : start.isEmpty() ? "" : start + "." + node.field("attribute").text();
  }

  @Override
  boolean inspect(SyntaxNode node) {
    switch (node.type) {
      case "import_statement" ->
          node.fields("name")
              .forEach(
                  one -> imports.add(new Facts.Import(original(one), "", local(one), node.line)));
      case "import_from_statement" -> {
        String source = node.field("module_name").text().replace(" ", "");
        node.fields("name")
            .forEach(
                one -> imports.add(new Facts.Import(source, original(one), local(one), node.line)));
        node.all("wildcard_import")
            .forEach(all -> imports.add(new Facts.Import(source, Facts.Import.ALL, "", node.line)));
      }
      case "decorated_definition" -> routes(node);
      case "assignment" -> assignment(node);
      case "call" -> call(node);
      case "keyword_argument" -> scan(node.field("value"), Dependency.Kind.USES);
      default -> {}
    }
    return !node.is("import_statement", "import_from_statement", "keyword_argument");
  }

  private void statement(SyntaxNode statement) {
    SyntaxNode node =
        statement.is("decorated_definition") ? statement.field("definition") : statement;
    SyntaxNode assigned = statement.is("expression_statement") ? statement.child(0) : statement;
    part = "";
    if (node.is("class_definition") && owner.isEmpty()) {
      type(node, statement);
    } else if (node.is("function_definition")) {
      function(node, statement);
    } else {
      if (assigned.is("assignment")
          && assigned.field("left").is("identifier")
          && !assigned.field("left").text().startsWith("__")) {
        boolean isConstant =
            !owner.isEmpty() && types.get(types.size() - 1).kind() == TypeKind.ENUM;
        field(
            isConstant ? Member.Kind.CONSTANT : Member.Kind.FIELD,
            assigned.field("left"),
            assigned.field("type"),
            isPublic(assigned.field("left")),
            "");
      } else if (node.is("if_statement")
          && node.field("condition").text().matches("__name__ ?== ?.__main__.")) {
        web(Facts.Web.Kind.MAIN, "", "", "", "", node);
      }
      scan(statement, Dependency.Kind.USES);
    }
  }

  private void type(SyntaxNode node, SyntaxNode statement) {
    List<SyntaxNode> bases = node.field("superclasses").all("identifier", "attribute", "subscript");
    Predicate<String> hasBase =
        pattern ->
            bases.stream()
                .anyMatch(base -> base.text().matches("(?s)(\\w+\\.)?(" + pattern + ")(\\[.*)?"));
    declare(
        node.field("name"),
        hasBase.test("(Int|Str)?(Enum|Flag)")
            ? TypeKind.ENUM
            : hasBase.test("Protocol") ? TypeKind.INTERFACE : TypeKind.CLASS,
        "",
        node,
        isPublic(node.field("name")),
        docstring(node.field("body")),
        bases);
    bases.forEach(
        base -> scan(base.is("subscript") ? base.field("value") : base, Dependency.Kind.EXTENDS));
    scan(node.field("superclasses"), Dependency.Kind.USES);
    statement.all("decorator").forEach(decorator -> scan(decorator, Dependency.Kind.ANNOTATION));
    node.field("body").named().forEach(this::statement);
    owner = "";
  }

  private void function(SyntaxNode node, SyntaxNode statement) {
    SyntaxNode name = node.field("name");
    boolean constructs = name.text().equals("__init__");
    List<SyntaxNode> written =
        node.field("parameters").named().stream()
            .filter(one -> !one.text().matches("self|cls|[*/]"))
            .toList();
    Function<SyntaxNode, SyntaxNode> nameOf = one -> one.is("identifier") ? one : one.child(0);
    function(
        constructs ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD,
        name,
        written.stream().map(one -> parameter(nameOf.apply(one), one.field("type"))).toList(),
        node.field("return_type"),
        constructs || isPublic(name),
        docstring(node.field("body")));
    scan(statement, Dependency.Kind.USES);
    // What a constructor stores in self is a field, of its own type or of the parameter's.
    node.field("body")
        .visit(
            inner -> {
              SyntaxNode field = inner.field("left").field("attribute");
              if (constructs
                  && inner.is("assignment")
                  && inner.field("left").field("object").text().equals("self")
                  && parts.stream()
                      .noneMatch(
                          known ->
                              known.owner().equals(owner) && known.name().equals(field.text()))) {
                SyntaxNode value = inner.field("right");
                SyntaxNode type =
                    Stream.of(
                            Stream.of(inner.field("type")),
                            written.stream()
                                .filter(one -> nameOf.apply(one).text().equals(value.text()))
                                .map(one -> one.field("type")),
                            Stream.of(value.field("function"))
                                .filter(callee -> callee.text().matches("(\\w+\\.)*\\p{Lu}\\w*")))
                        .flatMap(Function.identity())
                        .filter(SyntaxNode::exists)
                        .findFirst()
                        .orElse(SyntaxNode.NONE);
                field(Member.Kind.FIELD, field, type, isPublic(field), "");
              }
              return constructs;
            });
  }

  private void routes(SyntaxNode decorated) {
    for (SyntaxNode decorator : decorated.all("decorator")) {
      SyntaxNode call = decorator.child(-1);
      String verb = call.field("function").field("attribute").text();
      if (VERBS.contains(verb) || verb.matches("(api_)?route")) {
        String name = decorated.field("definition").field("name").text();
        route(
            call,
            VERBS.contains(verb) ? verb : "get",
            name.equals(part) ? "this" : name,
            decorator);
      }
    }
  }

  /** The verb counts unless the call lists its methods. */
  private void route(SyntaxNode call, String verb, String handler, SyntaxNode place) {
    SyntaxNode path =
        keyword(call, "path").exists() ? keyword(call, "path") : call.field("arguments").child(1);
    SyntaxNode methods = keyword(call, "methods");
    if (path.is("string") && text(path).matches("(?s)|[/$].*")) {
      (methods.has("string") ? methods.all("string").stream().map(this::text) : Stream.of(verb))
          .forEach(
              method ->
                  web(
                      Facts.Web.Kind.ROUTE,
                      pathOf(call.field("function").field("object")),
                      method,
                      text(path),
                      handler,
                      place));
    }
  }

  private void assignment(SyntaxNode assignment) {
    SyntaxNode value = assignment.field("right");
    if (value.is("string")) {
      constant(assignment.field("left"), text(value));
    } else if (value.field("function").text().matches("(\\w+\\.)?\\w*(Router|Blueprint)")
        && prefix(value).exists()) {
      web(
          Facts.Web.Kind.PREFIX,
          pathOf(assignment.field("left")),
          "",
          text(prefix(value)),
          "",
          assignment);
    }
  }

  private void call(SyntaxNode call) {
    String name = call.field("function").field("attribute").text();
    if (name.equals("include_router") || name.equals("register_blueprint")) {
      // Flask's prefix takes the place of the blueprint's own.
      web(
          name.equals("register_blueprint") && prefix(call).exists()
              ? Facts.Web.Kind.REMOUNT
              : Facts.Web.Kind.MOUNT,
          pathOf(call.field("function").field("object")),
          "",
          prefix(call).exists() ? text(prefix(call)) : "",
          pathOf(call.field("arguments").child(1)),
          call);
    } else if (name.matches("add_url_rule|add_api_route")
        && text(call.field("arguments").child(1)).startsWith("/")) {
      SyntaxNode handler =
          Stream.of(
                  keyword(call, "view_func"),
                  keyword(call, "endpoint"),
                  call.field("arguments").child(3))
              .filter(one -> !pathOf(one).isEmpty())
              .findFirst()
              .orElse(SyntaxNode.NONE);
      route(call, "get", pathOf(handler), call);
    }
  }

  private String text(SyntaxNode value) {
    return !value.is("string")
        ? unknown(value)
        : value.all("string_content", "interpolation").stream()
            .map(piece -> piece.is("interpolation") ? unknown(piece.child(1)) : piece.text())
            .collect(Collectors.joining());
  }

  private static SyntaxNode prefix(SyntaxNode call) {
    return keyword(call, keyword(call, "prefix").exists() ? "prefix" : "url_prefix");
  }

  private static SyntaxNode keyword(SyntaxNode call, String name) {
    return call.field("arguments").all("keyword_argument").stream()
        .filter(argument -> argument.field("name").text().equals(name))
        .map(argument -> argument.field("value"))
        .findFirst()
        .orElse(SyntaxNode.NONE);
  }

  private static String docstring(SyntaxNode body) {
    SyntaxNode first =
        body.child(0).is("expression_statement") ? body.child(0).child(0) : body.child(0);
    return first.is("string")
        ? sentence(first.first("string_content").text().replaceAll(":\\w+:`~?", "`"))
        : "";
  }

  private static boolean isPublic(SyntaxNode name) {
    return !name.text().startsWith("_");
  }

  private static String original(SyntaxNode imported) {
    return (imported.is("aliased_import") ? imported.field("name") : imported).text();
  }

  private static String local(SyntaxNode imported) {
    return (imported.is("aliased_import") ? imported.field("alias") : imported).text();
  }
}
