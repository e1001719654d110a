package dev.code2diagram.internal.analyzer.languages.shared;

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
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Collects one file's types, members, imports and references. A subclass knows its language's
 * syntax, and an instance reads a single file.
 */
public abstract class SourceFactsReader {
  /** Matches the end of a line that has no full stop, although the next line starts a sentence. */
  private static final Pattern UNMARKED_SENTENCE_END =
      Pattern.compile(
          "(?<=[\\w)])(?=\\n[ *]*+(?:The|This|These|It|If|When|Returns|Used|Note|Due|For|Defaults|Only|See) [a-z])");

  private static final Pattern PLAIN_TYPE = Pattern.compile("(?:[^\\s\"'{]++| (?!\\s))*+");
  private static final Pattern GENERATED_COMMENT =
      Pattern.compile(
          "(?i)(//|#|\\*).*(generated (by|from|file)|do not edit|auto-?generated|@generated)");
  private static final int LONGEST_OPENING_COMMENT = 400;
  private static final int LONGEST_LICENCE = 2000;
  private static final int LONGEST_TYPE = 80;

  protected final List<SourceFacts.DeclaredType> types = new ArrayList<>();
  protected final List<SourceFacts.DeclaredMember> members = new ArrayList<>();
  protected final List<SourceFacts.Import> imports = new ArrayList<>();

  /** The name of the type that is being read, or an empty string outside any type. */
  protected String owner = "";

  protected String summary = "";
  protected String packageName = "";
  protected int mainLine;

  private final Map<List<Object>, SourceFacts.Reference> references = new LinkedHashMap<>();

  final SourceFacts read(Grammar.Tree tree, String text, CodeReader code) {
    readFile(tree.root());
    return new SourceFacts(
        summary,
        packageName,
        types,
        members,
        imports,
        List.copyOf(references.values()),
        code.read(tree.root()),
        mainLine,
        isGenerated(text),
        (int) text.lines().count(),
        tree.faultyLine());
  }

  /**
   * A tool says that it wrote a file at the top or right after the licence. Alembic names a
   * revision.
   */
  private static boolean isGenerated(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_LICENCE));
    return GENERATED_COMMENT
            .matcher(text)
            .region(0, Math.min(text.length(), LONGEST_OPENING_COMMENT))
            .find()
        || start.contains("DO NOT EDIT")
        || start.contains("\ndown_revision");
  }

  protected abstract void readFile(SyntaxNode root);

  /** Returns the dotted name that a node is, or an empty string if it is something else. */
  protected abstract String dottedName(SyntaxNode node);

  /**
   * Records the imports or locals that a node declares, and tells whether to look at its children.
   */
  protected abstract boolean inspect(SyntaxNode node);

  /** Records every name in a piece of code as a reference of the given kind. */
  protected final void scan(SyntaxNode code, Dependency.Kind kind) {
    code.visit(
        node -> {
          String path = node.isNamed ? dottedName(node) : "";
          if (!path.isEmpty()) {
            addReference(path, kind, node.line);
          }
          return path.isEmpty() && inspect(node);
        });
  }

  protected void addReference(String path, Dependency.Kind kind, int line) {
    references.putIfAbsent(
        List.of(owner, path, kind), new SourceFacts.Reference(owner, path, kind, line));
  }

  protected final void addImport(String source, String name, String local, SyntaxNode place) {
    imports.add(new SourceFacts.Import(source, name, local, place.line, isOnlyAType(local, place)));
  }

  /** Tells whether the file never uses as a value the name that a statement imports. */
  protected boolean isOnlyAType(String local, SyntaxNode statement) {
    return false;
  }

  /** Records a type, and makes it the owner of what is read from now on. */
  protected final void addType(
      SyntaxNode declaration,
      TypeKind kind,
      String keyword,
      boolean isPublic,
      String doc,
      List<SyntaxNode> supertypes) {
    SyntaxNode name = declaration.field("name");
    owner = name.text();
    List<String> written = supertypes.stream().map(SourceFactsReader::typeText).toList();
    types.add(
        new SourceFacts.DeclaredType(
            owner, kind, keyword, name.line, declaration.endLine, isPublic, doc, written));
  }

  protected final void addFunction(
      Member.Kind kind,
      SyntaxNode name,
      List<Member.Parameter> parameters,
      SyntaxNode result,
      boolean isPublic,
      String doc) {
    members.add(
        new SourceFacts.DeclaredMember(
            owner, kind, name.text(), name.line, typeText(result), parameters, isPublic, doc));
    scan(result, Dependency.Kind.RETURNS);
  }

  protected final void addField(
      Member.Kind kind, SyntaxNode name, SyntaxNode type, boolean isPublic, String doc) {
    members.add(
        new SourceFacts.DeclaredMember(
            owner, kind, name.text(), name.line, typeText(type), List.of(), isPublic, doc));
    scan(type, Dependency.Kind.FIELD);
  }

  protected final Member.Parameter parameter(SyntaxNode name, SyntaxNode type) {
    scan(type, Dependency.Kind.PARAMETER);
    return new Member.Parameter(
        name.text().matches("[*&.\\w ]{1,40}") ? name.text() : "_", typeText(type));
  }

  /**
   * Returns the first sentence of the comments that start with this mark and precede a declaration.
   */
  protected static String documentation(SyntaxNode declaration, String mark) {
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
    lines.removeIf(line -> line.matches("go:.*|\\s*nolint.*"));
    return firstSentence(String.join("\n", lines));
  }

  protected static String firstSentence(String text) {
    return text.isBlank()
        ? ""
        : JavadocSummary.summary(
            "/**"
                + UNMARKED_SENTENCE_END
                    .matcher(text)
                    .replaceAll(".")
                    .replaceAll("\\[`([^`]++)`]", "$1")
                    .replace("`", "")
                    .replaceAll("\\*\\*([^*]++)\\*\\*", "$1")
                + " */");
  }

  /** Returns a type on one line, and without the strings in it, which may be secrets. */
  private static String typeText(SyntaxNode type) {
    if (!type.exists()) {
      return "";
    }
    String written =
        type.text().startsWith(":") ? type.text().substring(1).stripLeading() : type.text();
    // Most types are names, which need none of the replacements.
    String text =
        PLAIN_TYPE.matcher(written).matches()
            ? written
            : written
                .replaceAll("\\s++", " ")
                .replaceAll("[\"'](\\p{Lu}\\p{Alpha}*+)[\"']", "$1")
                .replaceAll("\"[^\"]*+\"|'[^' ]*+'", "\"…\"")
                .replaceAll("\\{.*}", "{…}");
    return text.length() > LONGEST_TYPE ? text.substring(0, LONGEST_TYPE) + "…" : text;
  }
}
