package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Go, with the routes of net/http and Gin. */
final class GoReader extends Reader {
  /** The local name under which a file gives the name of its package. */
  static final String PACKAGE = "package";

  private static final Pattern PATTERN = Pattern.compile("(?:([A-Z]++) )?\\s*+([/$].*|)");

  /** The names that the function being read declares, which hide the package's. */
  private final Set<String> locals = new HashSet<>();

  private final Set<String> parameters = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> groups = new HashSet<>();

  @Override
  void file(SyntaxNode root) {
    SyntaxNode clause = root.first("package_clause");
    if (clause.comments().stream()
        .anyMatch(comment -> comment.text().matches("//go:build ignore\\s*"))) {
      return;
    }
    summary = documentation(clause, "//");
    imports.add(new Facts.Import("", clause.child(-1).text(), PACKAGE, clause.line));
    root.all("type_declaration")
        .forEach(
            group ->
                group.all("type_spec").forEach(type -> declared.add(type.field("name").text())));
    for (SyntaxNode node : root.named()) {
      owner = "";
      part = "";
      locals.clear();
      parameters.clear();
      switch (node.type) {
        case "type_declaration" ->
            node.all("type_spec", "type_alias")
                .forEach(type -> type(type, documentation(node.has("(") ? type : node, "//")));
        case "function_declaration", "method_declaration" ->
            function(node, clause.child(-1).text().equals("main"));
        case "const_declaration", "var_declaration" ->
            (node.has("var_spec_list") ? node.first("var_spec_list") : node)
                .all("const_spec", "var_spec")
                .forEach(this::variables);
        default -> scan(node, Dependency.Kind.USES);
      }
    }
  }

  @Override
  String pathOf(SyntaxNode node) {
    boolean isQualified =
        node.is("qualified_type")
            || (node.is("selector_expression") && node.child(0).is("identifier"));
    return !(isQualified || node.is("identifier", "type_identifier"))
        ? ""
        : isQualified ? node.child(0).text() + "." + node.child(-1).text() : node.text();
  }

  @Override
  void mention(String path, Dependency.Kind kind, int line) {
    if (kind != Dependency.Kind.USES || !locals.contains(path.replaceFirst("\\..*", ""))) {
      super.mention(path, kind, line);
    }
  }

  @Override
  boolean inspect(SyntaxNode node) {
    if (node.is("import_spec")) {
      imports.add(
          new Facts.Import(
              text(node.field("path")),
              node.field("name").is("dot") ? Facts.Import.ALL : "",
              node.field("name").text(),
              node.line));
    } else if (node.is("short_var_declaration", "range_clause", "var_spec")) {
      // The right side comes first, since it may use what the left hides.
      SyntaxNode value = node.field(node.is("var_spec") ? "value" : "right");
      scan(value, Dependency.Kind.USES);
      scan(node.field("type"), Dependency.Kind.USES);
      List<SyntaxNode> names =
          node.is("var_spec") ? node.fields("name") : node.field("left").named();
      if (!names.isEmpty()) {
        mount(value.child(0), part + "/" + names.get(0).text(), true);
      }
      names.forEach(name -> locals.add(name.text()));
    } else if (node.is("keyed_element") && node.child(0).child(0).is("identifier")) {
      scan(node.child(-1), Dependency.Kind.USES);
      return false;
    } else if (node.is("parameter_declaration")) {
      scan(node.field("type"), Dependency.Kind.USES);
      node.fields("name").forEach(name -> locals.add(name.text()));
    } else if (node.is("call_expression")) {
      call(node);
    }
    return !node.is(
        "import_spec",
        "short_var_declaration",
        "range_clause",
        "var_spec",
        "parameter_declaration");
  }

  private void type(SyntaxNode spec, String text) {
    SyntaxNode body = spec.field("type");
    List<SyntaxNode> fields = body.first("field_declaration_list").all("field_declaration");
    List<SyntaxNode> embedded =
        Stream.concat(
                fields.stream()
                    .filter(field -> !field.field("name").exists())
                    .map(field -> field.field("type")),
                body.all("type_elem").stream()
                    .filter(one -> one.named().size() == 1)
                    .map(one -> one.child(0)))
            .toList();
    declare(
        spec.field("name"),
        body.is("interface_type") ? TypeKind.INTERFACE : TypeKind.CLASS,
        body.is("interface_type") ? "" : body.is("struct_type") ? "struct" : "type",
        spec,
        isPublic(spec.field("name")),
        text,
        embedded);
    embedded.forEach(
        parent ->
            scan(parent.is("generic_type") ? parent.child(0) : parent, Dependency.Kind.EXTENDS));
    fields.forEach(
        field ->
            field
                .fields("name")
                .forEach(
                    name ->
                        field(
                            Member.Kind.FIELD,
                            name,
                            field.field("type"),
                            isPublic(name),
                            documentation(field, "//"))));
    body.all("method_elem").forEach(this::signature);
    locals.clear();
    scan(spec.field("type_parameters"), Dependency.Kind.USES);
    scan(body, Dependency.Kind.USES);
  }

  /** What a method mentions counts for its own file if its type is in another. */
  private void function(SyntaxNode node, boolean isInMain) {
    SyntaxNode receiver = node.field("receiver").first("parameter_declaration");
    String type = receiver.field("type").text().replaceAll("^\\*|\\[.*", "");
    owner = declared.contains(type) ? type : "";
    scan(receiver, Dependency.Kind.USES);
    signature(node);
    if (isInMain && part.equals("main")) {
      web(Facts.Web.Kind.MAIN, "", "", "", "this", node);
    }
    scan(node.field("type_parameters"), Dependency.Kind.USES);
    scan(node.field("body"), Dependency.Kind.USES);
    if (receiver.exists() && owner.isEmpty()) {
      Facts.Part method = parts.remove(parts.size() - 1);
      parts.add(
          new Facts.Part(
              type,
              method.kind(),
              method.name(),
              method.line(),
              method.type(),
              method.parameters(),
              method.isPublic(),
              method.summary()));
    }
  }

  private void signature(SyntaxNode node) {
    List<Member.Parameter> all = new ArrayList<>();
    for (SyntaxNode group : node.field("parameters").named()) {
      (group.field("name").exists() ? group.fields("name") : List.of(SyntaxNode.NONE))
          .forEach(name -> all.add(parameter(name, group.field("type"))));
    }
    function(
        Member.Kind.METHOD,
        node.field("name"),
        all,
        node.field("result"),
        isPublic(node.field("name")),
        documentation(node, "//"));
    all.forEach(parameter -> parameters.add(parameter.name()));
    locals.addAll(parameters);
    all.stream()
        .filter(parameter -> parameter.type().matches(".*(RouterGroup|IRoute[rs])"))
        .forEach(parameter -> groups.add(part + "/" + parameter.name()));
  }

  private void variables(SyntaxNode spec) {
    spec.fields("name").stream()
        .filter(name -> name.is("identifier") && !name.text().equals("_"))
        .forEach(
            name ->
                field(
                    Member.Kind.FIELD,
                    name,
                    SyntaxNode.NONE,
                    isPublic(name),
                    documentation(spec, "//")));
    constant(spec.field("name"), text(spec.field("value").child(0)));
    scan(spec.field("type"), Dependency.Kind.USES);
    scan(spec.field("value"), Dependency.Kind.USES);
  }

  private void call(SyntaxNode call) {
    SyntaxNode callee = call.field("function");
    String name = callee.field("field").text();
    List<SyntaxNode> arguments = call.field("arguments").named();
    Matcher pattern =
        PATTERN.matcher(
            arguments.size() > 1
                    && arguments.get(0).type.matches(".*string_literal|binary_expression")
                ? text(arguments.get(0))
                : "?");
    boolean isVerb = name.matches("[A-Z]+") && VERBS.contains(name.toLowerCase(Locale.ROOT));
    if (pattern.matches() && (isVerb || name.matches("Any|Handle(Func)?"))) {
      SyntaxNode handler = arguments.get(arguments.size() - 1);
      String router = part + "/" + call.line;
      mount(callee.field("operand"), router, false);
      web(
          Facts.Web.Kind.ROUTE,
          router,
          isVerb ? name : Objects.requireNonNullElse(pattern.group(1), "ANY"),
          pattern.group(2).replace("{$}", ""),
          pathOf(handler.is("call_expression") ? handler.field("function") : handler),
          call);
    } else if (!pathOf(callee).isEmpty()) {
      arguments.forEach(argument -> mount(argument, pathOf(callee), true));
    }
  }

  /**
   * Notes that the target's routes lie below a router: a variable, or a group of one. A parameter
   * stands for its function.
   */
  private void mount(SyntaxNode router, String target, boolean mustBeOne) {
    String path = "";
    SyntaxNode start = router;
    for (;
        start.field("function").field("field").text().matches("Group|Use");
        start = start.field("function").field("operand")) {
      path =
          (start.field("function").field("field").text().equals("Group")
                  ? "/" + text(start.field("arguments").child(1))
                  : "")
              + path;
    }
    String variable = part + "/" + start.text();
    if (start.is("identifier") && (!mustBeOne || !path.isEmpty() || groups.contains(variable))) {
      groups.add(target);
      web(
          Facts.Web.Kind.MOUNT,
          parameters.contains(start.text()) ? part : variable,
          "",
          path,
          target,
          router);
    }
  }

  private String text(SyntaxNode value) {
    return value.type.endsWith("string_literal")
        ? value.text().substring(1, Math.max(1, value.text().length() - 1))
        : value.has("+") ? text(value.field("left")) + text(value.field("right")) : unknown(value);
  }

  private static boolean isPublic(SyntaxNode name) {
    return name.text().matches("\\p{Lu}.*");
  }
}
