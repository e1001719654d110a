package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.java.parse.JavadocSummary;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects the facts of one file. A subclass knows its language's syntax. */
abstract class Reader {
  static final Set<String> VERBS =
      Set.of("get", "post", "put", "delete", "patch", "head", "options");

  private static final Pattern GENERATED =
      Pattern.compile(
          "(?i)(//|#|\\*).*(generated (by|from|file)|do not edit|auto-?generated|@generated)");
  private static final Pattern PATH = Pattern.compile("(https?://[^/]*+)?[\\w/.{}$:*-]{0,200}");
  private static final int LONGEST_LICENCE = 2000;
  private static final int LONGEST_TYPE = 80;

  final List<Facts.Declared> types = new ArrayList<>();
  final List<Facts.Part> parts = new ArrayList<>();
  final List<Facts.Import> imports = new ArrayList<>();

  /** The type and the member that are being read. */
  String owner = "";

  String part = "";
  String summary = "";

  private final Map<List<Object>, Facts.Mention> mentions = new LinkedHashMap<>();
  private final List<Facts.Web> web = new ArrayList<>();

  Facts read(Grammar.Tree tree, String text) {
    file(tree.root());
    return new Facts(
        summary,
        types,
        parts,
        imports,
        List.copyOf(mentions.values()),
        web,
        isGenerated(text),
        (int) text.lines().count(),
        tree.faultyLine());
  }

  /** By a comment at its start or right after its licence, or as Alembic writes its revisions. */
  private static boolean isGenerated(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_LICENCE));
    return GENERATED.matcher(text).region(0, Math.min(text.length(), 400)).find()
        || start.contains("DO NOT EDIT")
        || start.contains("\ndown_revision");
  }

  abstract void file(SyntaxNode root);

  /** The dotted name that a node is; empty when it is something else. */
  abstract String pathOf(SyntaxNode node);

  /** Notes the imports, routes and requests that a node is. False when nothing below it is code. */
  abstract boolean inspect(SyntaxNode node);

  /** Notes the names that the code mentions, and inspects the rest. */
  void scan(SyntaxNode code, Dependency.Kind kind) {
    code.visit(
        node -> {
          String path = node.isNamed ? pathOf(node) : "";
          if (!path.isEmpty()) {
            mention(path, kind, node.line);
          }
          return path.isEmpty() && inspect(node);
        });
  }

  void mention(String path, Dependency.Kind kind, int line) {
    mentions.putIfAbsent(List.of(owner, path, kind), new Facts.Mention(owner, path, kind, line));
  }

  /** What is read from now on belongs to it. */
  void declare(
      SyntaxNode name,
      TypeKind kind,
      String keyword,
      SyntaxNode whole,
      boolean isPublic,
      String text,
      List<SyntaxNode> supertypes) {
    owner = name.text();
    types.add(
        new Facts.Declared(
            owner,
            kind,
            keyword,
            name.line,
            whole.endLine,
            isPublic,
            text,
            supertypes.stream().map(Reader::typeText).toList()));
  }

  /** Notes a function, and what it mentions. */
  void function(
      Member.Kind kind,
      SyntaxNode name,
      List<Member.Parameter> parameters,
      SyntaxNode result,
      boolean isPublic,
      String text) {
    part = name.text();
    parts.add(
        new Facts.Part(owner, kind, part, name.line, typeText(result), parameters, isPublic, text));
    scan(result, Dependency.Kind.RETURNS);
  }

  void field(Member.Kind kind, SyntaxNode name, SyntaxNode type, boolean isPublic, String text) {
    parts.add(
        new Facts.Part(
            owner, kind, name.text(), name.line, typeText(type), List.of(), isPublic, text));
    scan(type, Dependency.Kind.FIELD);
  }

  Member.Parameter parameter(SyntaxNode name, SyntaxNode type) {
    scan(type, Dependency.Kind.PARAMETER);
    return new Member.Parameter(
        name.text().matches("[*&.\\w ]{1,40}") ? name.text() : "_", typeText(type));
  }

  void web(
      Facts.Web.Kind kind,
      String router,
      String method,
      String path,
      String target,
      SyntaxNode place) {
    web.add(
        new Facts.Web(
            kind, router, method.toUpperCase(Locale.ROOT), path, target, owner, part, place.line));
  }

  /**
   * A string that may be a part of a route. Its host is dropped, since that may hold a password.
   */
  void constant(SyntaxNode name, String value) {
    if (value.contains("/") && PATH.matcher(value).matches()) {
      web(
          Facts.Web.Kind.CONSTANT,
          "",
          "",
          value.replaceFirst("^https?://[^/]*+", ""),
          name.text(),
          name);
    }
  }

  /** A part of a path that is not written out. */
  String unknown(SyntaxNode value) {
    return "${" + pathOf(value).replaceFirst(".*\\.", "") + "}";
  }

  /** The first sentence of the comments that end on the line before a declaration. */
  static String documentation(SyntaxNode declaration, String mark) {
    Deque<String> lines = new ArrayDeque<>();
    int next = declaration.line;
    for (int at = declaration.comments().size() - 1; at >= 0; at--) {
      SyntaxNode comment = declaration.comments().get(at);
      if (comment.endLine < next - 1 || !comment.text().startsWith(mark)) {
        break;
      }
      lines.push(comment.text().substring(mark.length()).replaceFirst("\\*/$", "").stripTrailing());
      next = comment.line;
    }
    return sentence(
        lines.stream()
            .filter(line -> !line.matches("go:.*|\\s*nolint.*"))
            .collect(Collectors.joining("\n")));
  }

  static String sentence(String text) {
    return text.isBlank()
        ? ""
        : JavadocSummary.summary(
            "/**" + text.replaceAll("\\[`([^`]++)`]", "$1").replace("`", "") + " */");
  }

  /** On one line, and without the strings in it, which may be secrets. */
  private static String typeText(SyntaxNode type) {
    String text =
        type.text()
            .replaceFirst("^:\\s*+", "")
            .replaceAll("\\s++", " ")
            .replaceAll("[\"'](\\p{Lu}\\p{Alpha}*+)[\"']", "$1")
            .replaceAll("\"[^\"]*+\"|'[^' ]*+'", "\"…\"")
            .replaceAll("\\{.*}", "{…}");
    return text.length() > LONGEST_TYPE ? text.substring(0, LONGEST_TYPE) + "…" : text;
  }
}
