package dev.code2diagram.internal.analyzer.languages.python;

import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFactsReader;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Collects the classes, functions, variables and imports of a Python file. */
final class PythonFactsReader extends SourceFactsReader {
  private static final Pattern UNDERLINE = Pattern.compile("(?m)^[ \\t]*+[~=^*#-]{3,}+[ \\t]*+$");
  private static final Pattern UNDERLINED_NAME =
      Pattern.compile("\\A\\s*+[\\w.]++[ \\t]*+\\R[ \\t]*+[~=^*#-]{3,}+");
  private static final Pattern FIELDS = Pattern.compile("(?ms)^[ \\t]*+:\\w[\\w ]*+:\\s.*");
  private static final Pattern DOCTESTS = Pattern.compile("(?ms)^[ \\t]*+>>>\\s.*");
  private static final Pattern MAIN_GUARD = Pattern.compile("__name__ ?== ?.__main__.");
  private static final Pattern ENUM_BASE =
      Pattern.compile("(?s)(\\w+\\.)?(Int|Str)?(Enum|Flag)(\\[.*)?");
  private static final Pattern PROTOCOL_BASE = Pattern.compile("(?s)(\\w+\\.)?Protocol(\\[.*)?");
  private static final Pattern CLASS_NAME = Pattern.compile("(\\w+\\.)*\\p{Lu}\\w*");
  private static final Set<String> NOT_PARAMETERS = Set.of("self", "cls", "*", "/");

  @Override
  protected void readFile(SyntaxNode root) {
    summary = docstring(root);
    root.named().forEach(this::statement);
  }

  @Override
  protected String dottedName(SyntaxNode node) {
    if (node.is("identifier")) {
      return node.text();
    }
    String start = node.is("attribute") ? dottedName(node.field("object")) : "";
    return start.isEmpty() ? "" : start + "." + node.field("attribute").text();
  }

  @Override
  protected boolean inspect(SyntaxNode node) {
    switch (node.type) {
      case "import_statement" ->
          node.fields("name").forEach(name -> addImport(original(name), "", local(name), node));
      case "import_from_statement" -> {
        String source = node.field("module_name").text().replace(" ", "");
        node.fields("name").forEach(name -> addImport(source, original(name), local(name), node));
        if (node.has("wildcard_import")) {
          addImport(source, SourceFacts.Import.ALL, "", node);
        }
      }
      case "keyword_argument" -> scan(node.field("value"), Dependency.Kind.USES);
      default -> {
        return true;
      }
    }
    return false;
  }

  private void statement(SyntaxNode statement) {
    SyntaxNode node =
        statement.is("decorated_definition") ? statement.field("definition") : statement;
    if (node.is("class_definition") && owner.isEmpty()) {
      type(node, statement);
      return;
    } else if (node.is("function_definition")) {
      function(node, statement);
      return;
    }
    SyntaxNode assignment = statement.is("expression_statement") ? statement.child(0) : statement;
    SyntaxNode name = assignment.field("left");
    if (assignment.is("assignment") && name.is("identifier") && !name.text().startsWith("__")) {
      boolean isInEnum = !owner.isEmpty() && types.get(types.size() - 1).kind() == TypeKind.ENUM;
      addField(
          isInEnum ? Member.Kind.CONSTANT : Member.Kind.FIELD,
          name,
          assignment.field("type"),
          isPublic(name),
          "");
    } else if (node.is("if_statement")
        && MAIN_GUARD.matcher(node.field("condition").text()).matches()) {
      mainLine = node.line;
    }
    scan(statement, Dependency.Kind.USES);
  }

  private void type(SyntaxNode node, SyntaxNode statement) {
    List<SyntaxNode> bases = node.field("superclasses").all("identifier", "attribute", "subscript");
    addType(
        node,
        kindOf(bases),
        "",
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

  private static TypeKind kindOf(List<SyntaxNode> bases) {
    List<String> names = bases.stream().map(SyntaxNode::text).toList();
    if (names.stream().anyMatch(ENUM_BASE.asMatchPredicate())) {
      return TypeKind.ENUM;
    }
    return names.stream().anyMatch(PROTOCOL_BASE.asMatchPredicate())
        ? TypeKind.INTERFACE
        : TypeKind.CLASS;
  }

  private void function(SyntaxNode node, SyntaxNode statement) {
    SyntaxNode name = node.field("name");
    boolean constructs = name.text().equals("__init__");
    List<SyntaxNode> parameters =
        node.field("parameters").named().stream()
            .filter(parameter -> !NOT_PARAMETERS.contains(parameter.text()))
            .toList();
    addFunction(
        constructs ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD,
        name,
        parameters.stream()
            .map(parameter -> parameter(parameterName(parameter), parameter.field("type")))
            .toList(),
        node.field("return_type"),
        constructs || isPublic(name),
        docstring(node.field("body")));
    scan(statement, Dependency.Kind.USES);
    if (constructs) {
      node.field("body").visit(inner -> addFieldOfSelf(inner, parameters));
    }
  }

  /**
   * What a constructor stores in {@code self} is a field. Returns true, so that the search goes on.
   */
  private boolean addFieldOfSelf(SyntaxNode node, List<SyntaxNode> parameters) {
    if (node.is("assignment") && node.field("left").field("object").text().equals("self")) {
      SyntaxNode field = node.field("left").field("attribute");
      if (members.stream()
          .noneMatch(known -> known.owner().equals(owner) && known.name().equals(field.text()))) {
        addField(Member.Kind.FIELD, field, typeOfAssigned(node, parameters), isPublic(field), "");
      }
    }
    return true;
  }

  /**
   * Returns the annotated type, else that of the parameter that is stored, else the class that is
   * called.
   */
  private static SyntaxNode typeOfAssigned(SyntaxNode assignment, List<SyntaxNode> parameters) {
    if (assignment.field("type").exists()) {
      return assignment.field("type");
    }
    SyntaxNode value = assignment.field("right");
    for (SyntaxNode parameter : parameters) {
      if (parameterName(parameter).text().equals(value.text())
          && parameter.field("type").exists()) {
        return parameter.field("type");
      }
    }
    SyntaxNode callee = value.field("function");
    return CLASS_NAME.matcher(callee.text()).matches() ? callee : SyntaxNode.NONE;
  }

  static SyntaxNode parameterName(SyntaxNode parameter) {
    return parameter.is("identifier") ? parameter : parameter.child(0);
  }

  private static String docstring(SyntaxNode body) {
    SyntaxNode first =
        body.child(0).is("expression_statement") ? body.child(0).child(0) : body.child(0);
    return first.is("string")
        ? firstSentence(withoutMarkup(first.first("string_content").text()))
        : "";
  }

  /**
   * Removes reStructuredText's roles, fields, doctests and underlines, and a title that is a
   * module's name.
   */
  private static String withoutMarkup(String docstring) {
    String text = FIELDS.matcher(docstring).replaceFirst("");
    text = DOCTESTS.matcher(text).replaceFirst("");
    text = UNDERLINED_NAME.matcher(text).replaceFirst("");
    return UNDERLINE.matcher(text).replaceAll("").replaceAll(":\\w+:`~?", "`");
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
