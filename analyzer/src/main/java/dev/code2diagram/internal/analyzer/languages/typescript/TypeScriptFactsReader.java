package dev.code2diagram.internal.analyzer.languages.typescript;

import dev.code2diagram.internal.analyzer.languages.shared.FileModuleResolver;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects the declarations, imports and exports of a TypeScript or JavaScript file. */
final class TypeScriptFactsReader extends SourceFactsReader {
  private static final Pattern GENERATED_PRISMA_CLIENT =
      Pattern.compile(
          ".*/(generated/prisma|prisma/generated)(/(client|index|enums|models))?(\\.js)?");

  private static final String[] FUNCTIONS = {
    "arrow_function", "function_expression", "function", "generator_function"
  };

  private final Set<String> namesOfValues = new HashSet<>();

  @Override
  protected boolean isOnlyAType(String local, SyntaxNode statement) {
    return statement.is("import_statement") && !local.isEmpty() && !namesOfValues.contains(local);
  }

  @Override
  protected void readFile(SyntaxNode root) {
    root.visit(
        node -> {
          if (node.is("identifier") || node.is("shorthand_property_identifier")) {
            namesOfValues.add(node.text());
          }
          return !node.is("import_statement") && !node.is("nested_type_identifier");
        });
    for (SyntaxNode statement : root.named()) {
      owner = "";
      if (statement.is("export_statement")) {
        export(statement);
      } else if (isExportedFunction(statement.child(0))) {
        SyntaxNode assignment = statement.child(0);
        function(
            Member.Kind.METHOD,
            assignment.field("left").field("property"),
            assignment.field("right"),
            true,
            documentation(statement, "/**"));
      } else {
        declaration(statement, statement, false);
      }
    }
  }

  @Override
  protected String dottedName(SyntaxNode node) {
    return switch (node.type) {
      case "member_expression", "nested_type_identifier", "nested_identifier" -> {
        String start = node.child(0).is("this") ? "this" : dottedName(node.child(0));
        yield start.isEmpty() ? "" : start + "." + node.child(-1).text();
      }
      case "identifier", "type_identifier", "shorthand_property_identifier" -> node.text();
      default -> "";
    };
  }

  @Override
  protected boolean inspect(SyntaxNode node) {
    switch (node.type) {
      case "import_statement" -> {
        importStatement(node);
        return false;
      }
      case "export_statement" -> {
        if (node.field("source").exists()) {
          export(node);
          return false;
        }
      }
      case "variable_declarator" -> requiredInto(node);
      case "assignment_expression" -> {
        if (node.field("left").text().equals("module.exports")) {
          defaultExport(node.field("right"));
        }
      }
      case "call_expression" -> required(node).ifPresent(source -> addImport(source, "", "", node));
      default -> {}
    }
    return true;
  }

  /**
   * Returns the module that a call of {@code require} or {@code import} loads, if it is written
   * out.
   */
  static Optional<String> required(SyntaxNode value) {
    SyntaxNode call = value.is("await_expression") ? value.child(-1) : value;
    SyntaxNode callee = call.field("function");
    SyntaxNode source = call.field("arguments").child(1);
    boolean loads =
        callee.is("import") || (callee.is("identifier") && callee.text().equals("require"));
    return loads && source.is("string", "template_string") && !source.has("template_substitution")
        ? Optional.of(moduleName(source))
        : Optional.empty();
  }

  /** CommonJS declares a function of the module by assigning it to a property of its exports. */
  private static boolean isExportedFunction(SyntaxNode node) {
    return node.is("assignment_expression")
        && node.field("right").is(FUNCTIONS)
        && node.field("left").is("member_expression")
        && node.field("left").field("object").text().matches("(module\\.)?exports");
  }

  /**
   * Prisma writes its client into a folder of the project, which is rarely checked in and stands
   * for the library.
   */
  private static String moduleName(SyntaxNode string) {
    String name = string.first("string_fragment").text();
    return name.contains("generated/") && GENERATED_PRISMA_CLIENT.matcher(name).matches()
        ? "@prisma/client"
        : name;
  }

  private static SyntaxNode localName(SyntaxNode specifier) {
    return specifier.field(specifier.field("alias").exists() ? "alias" : "name");
  }

  private void importStatement(SyntaxNode statement) {
    SyntaxNode required = statement.first("import_require_clause");
    String source = moduleName((required.exists() ? required : statement).first("string"));
    SyntaxNode clause = statement.first("import_clause");
    List<SyntaxNode> specifiers = clause.first("named_imports").all("import_specifier");
    for (SyntaxNode local : clause.all("identifier")) {
      addImport(source, FileModuleResolver.DEFAULT_EXPORT, local.text(), statement);
    }
    for (SyntaxNode specifier : specifiers) {
      addImport(source, specifier.field("name").text(), localName(specifier).text(), statement);
    }
    if (clause.has("namespace_import") || (!clause.has("identifier") && specifiers.isEmpty())) {
      SyntaxNode whole = required.exists() ? required : clause.first("namespace_import");
      addImport(source, "", whole.first("identifier").text(), statement);
    }
  }

  private void export(SyntaxNode statement) {
    String source = moduleName(statement.field("source"));
    List<SyntaxNode> specifiers = statement.first("export_clause").all("export_specifier");
    for (SyntaxNode specifier : specifiers) {
      addImport(source, specifier.field("name").text(), localName(specifier).text(), statement);
    }
    if (!source.isEmpty() && specifiers.isEmpty()) {
      String name = statement.has("*") ? SourceFacts.Import.ALL : "";
      addImport(source, name, statement.first("namespace_export").child(-1).text(), statement);
    }
    SyntaxNode declared = statement.field("declaration");
    if (statement.has("default")) {
      defaultExport(declared.exists() ? declared.field("name") : statement.field("value"));
    }
    if (source.isEmpty()) {
      declaration(declared.exists() ? declared : statement.field("value"), statement, true);
    }
  }

  private void defaultExport(SyntaxNode value) {
    if (value.is("identifier", "type_identifier")) {
      addImport("", value.text(), FileModuleResolver.DEFAULT_EXPORT, value);
    }
  }

  /**
   * Reads a declaration. Its doc comment is before the statement, which may be an export around it.
   */
  private void declaration(SyntaxNode node, SyntaxNode statement, boolean isPublic) {
    String doc = documentation(statement, "/**");
    SyntaxNode name = node.field("name");
    switch (name.exists() || node.is("lexical_declaration", "variable_declaration")
        ? node.type
        : "") {
      case "class_declaration",
          "abstract_class_declaration",
          "class",
          "interface_declaration",
          "enum_declaration" ->
          type(node, statement, isPublic, doc);
      case "type_alias_declaration" -> {
        if (node.field("value").is("object_type")) {
          type(node, statement, isPublic, doc);
        } else {
          addField(Member.Kind.CONSTANT, name, SyntaxNode.NONE, isPublic, doc);
          scan(node.field("value"), Dependency.Kind.USES);
        }
      }
      case "function_declaration", "generator_function_declaration" ->
          function(Member.Kind.METHOD, name, node, isPublic, doc);
      case "lexical_declaration", "variable_declaration" ->
          node.all("variable_declarator").forEach(variable -> member(variable, isPublic, doc));
      default -> scan(node, Dependency.Kind.USES);
    }
  }

  private void type(SyntaxNode node, SyntaxNode statement, boolean isPublic, String doc) {
    SyntaxNode heritage = node.first("class_heritage");
    List<SyntaxNode> extended = new ArrayList<>(heritage.first("extends_clause").fields("value"));
    extended.addAll(node.first("extends_type_clause").named());
    List<SyntaxNode> implemented = heritage.first("implements_clause").named();
    TypeKind otherKind = node.has("enum") ? TypeKind.ENUM : TypeKind.INTERFACE;
    addType(
        node,
        node.has("class") ? TypeKind.CLASS : otherKind,
        node.is("type_alias_declaration") ? "type" : "",
        isPublic,
        doc,
        Stream.concat(extended.stream(), implemented.stream()).toList());
    for (SyntaxNode parent : extended) {
      scan(
          withoutTypeArguments(parent),
          parent.is("call_expression") ? Dependency.Kind.USES : Dependency.Kind.EXTENDS);
    }
    implemented.forEach(parent -> scan(withoutTypeArguments(parent), Dependency.Kind.IMPLEMENTS));
    statement.all("decorator").forEach(decorator -> scan(decorator, Dependency.Kind.USES));
    node.all("decorator", "class_heritage", "extends_type_clause", "type_parameters")
        .forEach(code -> scan(code, Dependency.Kind.USES));

    // The grammar puts a method's decorators before it, and a field's inside it.
    List<SyntaxNode> decorators = new ArrayList<>();
    for (SyntaxNode member :
        node.field(node.is("type_alias_declaration") ? "value" : "body").named()) {
      if (member.is("decorator")) {
        decorators.add(member);
        continue;
      }
      boolean isHidden =
          member.first("accessibility_modifier").text().startsWith("pr")
              || member.has("private_property_identifier");
      member(
          member,
          !isHidden,
          documentation(decorators.isEmpty() ? member : decorators.get(0), "/**"));
      decorators.addAll(member.all("decorator"));
      decorators.forEach(decorator -> scan(decorator, Dependency.Kind.ANNOTATION));
      decorators.clear();
    }
  }

  private static SyntaxNode withoutTypeArguments(SyntaxNode type) {
    return type.is("generic_type") ? type.field("name") : type;
  }

  private void member(SyntaxNode member, boolean isPublic, String doc) {
    SyntaxNode name = member.is("property_identifier") ? member : member.field("name");
    SyntaxNode value = member.field("value");
    if (!name.is("identifier", "property_identifier", "private_property_identifier")
        || required(value).isPresent()) {
      scan(member, Dependency.Kind.USES);
    } else if (member.has("formal_parameters") || value.is(FUNCTIONS)) {
      Member.Kind kind =
          name.text().equals("constructor") ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD;
      function(kind, name, value.is(FUNCTIONS) ? value : member, isPublic, doc);
    } else {
      Member.Kind kind =
          member.is("property_identifier", "enum_assignment")
              ? Member.Kind.CONSTANT
              : Member.Kind.FIELD;
      boolean takesItsValuesType = value.is("new_expression") && !member.field("type").exists();
      addField(
          kind,
          name,
          takesItsValuesType ? value.field("constructor") : member.field("type"),
          isPublic,
          doc);
      scan(value, Dependency.Kind.USES);
    }
  }

  private void function(
      Member.Kind kind, SyntaxNode name, SyntaxNode function, boolean isPublic, String doc) {
    List<SyntaxNode> parameters = function.field("parameters").named();
    for (SyntaxNode parameter : parameters) {
      if (parameter.has("accessibility_modifier", "readonly")) {
        boolean isHidden = parameter.first("accessibility_modifier").text().startsWith("pr");
        addField(
            Member.Kind.FIELD, parameter.field("pattern"), parameter.field("type"), !isHidden, "");
      }
    }
    List<Member.Parameter> described = new ArrayList<>();
    parameters.forEach(
        parameter -> described.add(parameter(parameter.field("pattern"), parameter.field("type"))));
    addFunction(kind, name, described, function.field("return_type"), isPublic, doc);
    Stream.of("type_parameters", "parameters", "body")
        .forEach(part -> scan(function.field(part), Dependency.Kind.USES));
  }

  /**
   * Records the names that {@code const a = require(…)} or {@code const {a, b} = require(…)}
   * imports.
   */
  private void requiredInto(SyntaxNode variable) {
    String source = required(variable.field("value")).orElse(null);
    if (source == null) {
      return;
    }
    SyntaxNode name = variable.field("name");
    if (name.is("identifier")) {
      addImport(source, "", name.text(), variable);
    }
    for (SyntaxNode part : name.named()) {
      boolean renames = part.is("pair_pattern");
      addImport(
          source,
          (renames ? part.child(0) : part).text(),
          (renames ? part.child(-1) : part).text(),
          variable);
    }
  }
}
