package dev.code2diagram.internal.analyzer.languages.go;

import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the types, functions, variables and imports of a Go file. */
final class GoFactsReader extends SourceFactsReader {

  /** The names that the current function declares, which hide those of the package. */
  private final Set<String> locals = new HashSet<>();

  private final Set<String> typesOfThisFile = new HashSet<>();

  /** Returns the name of a method's receiver type, without a pointer or type arguments. */
  static String receiverType(SyntaxNode method) {
    return method
        .field("receiver")
        .first("parameter_declaration")
        .field("type")
        .text()
        .replaceAll("^\\*|\\[.*", "");
  }

  @Override
  protected void readFile(SyntaxNode root) {

    SyntaxNode clause = root.first("package_clause");
    packageName = clause.child(-1).text();
    summary = documentation(clause, "//");

    for (SyntaxNode group : root.all("type_declaration")) {
      group.all("type_spec").forEach(type -> typesOfThisFile.add(type.field("name").text()));
    }
    for (SyntaxNode node : root.named()) {
      owner = "";
      locals.clear();
      switch (node.type) {
        case "type_declaration" ->
            node.all("type_spec", "type_alias")
                .forEach(type -> type(type, documentation(node.has("(") ? type : node, "//")));
        case "function_declaration", "method_declaration" -> function(node);
        case "const_declaration", "var_declaration" ->
            (node.has("var_spec_list") ? node.first("var_spec_list") : node)
                .all("const_spec", "var_spec")
                .forEach(this::variables);
        default -> scan(node, Dependency.Kind.USES);
      }
    }
  }

  @Override
  protected String dottedName(SyntaxNode node) {
    if (node.is("qualified_type")
        || (node.is("selector_expression") && node.child(0).is("identifier"))) {
      return node.child(0).text() + "." + node.child(-1).text();
    }
    return node.is("identifier", "type_identifier") ? node.text() : "";
  }

  @Override
  protected void addReference(String path, Dependency.Kind kind, int line) {
    int dot = path.indexOf('.');
    if (kind != Dependency.Kind.USES || !locals.contains(dot < 0 ? path : path.substring(0, dot))) {
      super.addReference(path, kind, line);
    }
  }

  @Override
  protected boolean inspect(SyntaxNode node) {
    switch (node.type) {
      case "import_spec" -> {
        String name = node.field("name").is("dot") ? SourceFacts.Import.ALL : "";
        addImport(GoCodeReader.unquoted(node.field("path")), name, node.field("name").text(), node);
      }
      case "short_var_declaration", "range_clause", "var_spec" -> {
        // The right side is read first, since it may use a name that the left side hides.
        scan(node.field(node.is("var_spec") ? "value" : "right"), Dependency.Kind.USES);
        scan(node.field("type"), Dependency.Kind.USES);
        (node.is("var_spec") ? node.fields("name") : node.field("left").named())
            .forEach(name -> locals.add(name.text()));
      }
      case "parameter_declaration" -> {
        scan(node.field("type"), Dependency.Kind.USES);
        node.fields("name").forEach(name -> locals.add(name.text()));
      }
      default -> {
        // The key in a struct literal names a field, and not something of the package.
        if (!node.is("keyed_element") || !node.child(0).child(0).is("identifier")) {
          return true;
        }
        scan(node.child(-1), Dependency.Kind.USES);
      }
    }
    return false;
  }

  private void type(SyntaxNode spec, String doc) {
    SyntaxNode body = spec.field("type");
    List<SyntaxNode> fields = body.first("field_declaration_list").all("field_declaration");
    List<SyntaxNode> embedded = new ArrayList<>();
    fields.stream()
        .filter(field -> !field.field("name").exists())
        .forEach(field -> embedded.add(field.field("type")));
    body.all("type_elem").stream()
        .filter(element -> element.named().size() == 1)
        .forEach(element -> embedded.add(element.child(0)));
    boolean isInterface = body.is("interface_type");
    String keyword = body.is("struct_type") ? "struct" : "type";
    addType(
        spec,
        isInterface ? TypeKind.INTERFACE : TypeKind.CLASS,
        isInterface ? "" : keyword,
        isPublic(spec.field("name")),
        doc,
        embedded);
    embedded.forEach(
        parent ->
            scan(parent.is("generic_type") ? parent.child(0) : parent, Dependency.Kind.EXTENDS));
    for (SyntaxNode field : fields) {
      for (SyntaxNode name : field.fields("name")) {
        addField(
            Member.Kind.FIELD,
            name,
            field.field("type"),
            isPublic(name),
            documentation(field, "//"));
      }
    }
    body.all("method_elem").forEach(method -> signature(method.field("name"), method, method));
    locals.clear();
    scan(spec.field("type_parameters"), Dependency.Kind.USES);
    scan(body, Dependency.Kind.USES);
  }

  /**
   * A method belongs to its receiver type. If that type is declared in another file, the method's
   * references are credited to this file instead.
   */
  private void function(SyntaxNode node) {
    String type = receiverType(node);
    owner = typesOfThisFile.contains(type) ? type : "";
    scan(node.field("receiver").first("parameter_declaration"), Dependency.Kind.USES);
    signature(node.field("name"), node, node);
    if (packageName.equals("main") && type.isEmpty() && node.field("name").text().equals("main")) {
      mainLine = node.line;
    }
    scan(node.field("type_parameters"), Dependency.Kind.USES);
    scan(node.field("body"), Dependency.Kind.USES);
    members.add(members.remove(members.size() - 1).withOwner(type));
  }

  private void signature(SyntaxNode declared, SyntaxNode node, SyntaxNode documented) {
    List<Member.Parameter> parameters = new ArrayList<>();
    for (SyntaxNode group : node.field("parameters").named()) {
      for (SyntaxNode name :
          group.field("name").exists() ? group.fields("name") : List.of(SyntaxNode.NONE)) {
        parameters.add(parameter(name, group.field("type")));
      }
    }
    addFunction(
        Member.Kind.METHOD,
        declared,
        parameters,
        node.field("result"),
        isPublic(declared),
        documentation(documented, "//"));
    parameters.forEach(parameter -> locals.add(parameter.name()));
  }

  private void variables(SyntaxNode spec) {
    SyntaxNode value = spec.field("value").child(0);
    if (value.is("func_literal") && spec.fields("name").size() == 1) {
      signature(spec.field("name"), value, spec);
      scan(value.field("body"), Dependency.Kind.USES);
      return;
    }
    for (SyntaxNode name : spec.fields("name")) {
      if (name.is("identifier") && !name.text().equals("_")) {
        addField(
            Member.Kind.FIELD, name, SyntaxNode.NONE, isPublic(name), documentation(spec, "//"));
      }
    }
    scan(spec.field("type"), Dependency.Kind.USES);
    scan(spec.field("value"), Dependency.Kind.USES);
  }

  private static boolean isPublic(SyntaxNode name) {
    return name.exists()
        && !name.text().isEmpty()
        && Character.isUpperCase(name.text().codePointAt(0));
  }
}
