package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses a source file of Java 1.4 to 25 without needing a language level, and recovers as much as
 * it can from a broken file.
 */
public final class JavaFileParser {
  private static final int MAX_REPAIRS = 12;
  private static final int MAX_PROBLEMS = 3;

  /**
   * A file with more errors than this is not repaired further, since each repair costs another
   * parse.
   */
  private static final int MAX_ERRORS_TO_REPAIR = 500;

  private static final Pattern GENERATED =
      Pattern.compile(
          "(?i)do not (?:edit|modify)|(?:auto-?|automatically |code |@)generated|generated (?:by|from|automatically)");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$\\{[\\w.]+|<%|package\\s+[\\w.]*[{@%$]");
  private static final ThreadLocal<JavaParser> PARSER =
      ThreadLocal.withInitial(JavaFileParser::leanParser);

  private JavaFileParser() {}

  /**
   * Parses the text of one file.
   *
   * @param fileName the file's name without {@code .java}, which names the class of a compact
   *     source file
   */
  public static FileFacts parse(String whole, String fileName) {
    int lines = (int) whole.lines().count();
    var cost = new ParseCostEstimate(whole);
    if (cost.exceededLimit().isPresent()) {
      return skipped(lines, cost.exceededLimit().get());
    }
    List<FileFacts.Problem> problems = new ArrayList<>();
    String text = cost.affordableText(problems);
    ParseResult<CompilationUnit> result = PARSER.get().parse(CompactSource.of(text));
    if (!result.isSuccessful()) {
      Optional<FileFacts.Problem> template = placeholder(text);
      if (template.isPresent()) {
        return skipped(lines, template.get());
      }
      result = repair(text, problems);
    }
    List<FileFacts.Problem> reported = problems.stream().distinct().limit(MAX_PROBLEMS).toList();
    CompilationUnit unit =
        result
            .getResult()
            .filter(parsed -> parsed.getParsed() == Node.Parsedness.PARSED)
            .orElseGet(CompilationUnit::new);
    List<TypeDecl> types = new ArrayList<>();
    for (TypeDeclaration<?> type : unit.getTypes()) {
      boolean compact =
          type instanceof ClassOrInterfaceDeclaration declaration && declaration.isCompact();
      // In a broken file, members outside a class more likely come from a stray brace than from a
      // compact source file.
      if (!compact) {
        types.add(JavaDeclarationReader.type(type));
      } else if (problems.isEmpty()) {
        types.add(JavaDeclarationReader.compactClass(type, fileName));
      } else {
        types.addAll(JavaDeclarationReader.type(type).nested());
      }
    }
    return new FileFacts(
        unit.getPackageDeclaration().map(PackageDeclaration::getNameAsString).orElse(""),
        fileName.equals("package-info")
            ? unit.getPackageDeclaration().map(JavadocSummary::summary).orElse("")
            : "",
        unit.getImports().stream().map(JavaFileParser::importOf).toList(),
        types,
        saysGenerated(text),
        lines,
        reported);
  }

  /**
   * Returns JavaParser's syntax tree. Only method flowcharts use it, since they need more detail
   * than {@link FileFacts} keeps.
   */
  static CompilationUnit tree(String whole) {
    String text = new ParseCostEstimate(whole).affordableText(new ArrayList<>());
    ParseResult<CompilationUnit> result = PARSER.get().parse(text);
    return (result.isSuccessful() ? result : repair(text, new ArrayList<>()))
        .getResult()
        .orElseGet(CompilationUnit::new);
  }

  private static FileFacts skipped(int lines, FileFacts.Problem reason) {
    return new FileFacts("", "", List.of(), List.of(), false, lines, List.of(reason));
  }

  /**
   * Returns a problem if the text contains a template placeholder. Such a file is skipped, because
   * repairing it would yield types that do not exist.
   */
  private static Optional<FileFacts.Problem> placeholder(String text) {
    Matcher found = PLACEHOLDER.matcher(CommentAndLiteralMask.of(text));
    return found.find()
        ? Optional.of(
            new FileFacts.Problem(
                (int) text.substring(0, found.end()).lines().count(),
                "a template's placeholder, not Java"))
        : Optional.empty();
  }

  private static ParseResult<CompilationUnit> repair(
      String text, List<FileFacts.Problem> problems) {
    String source =
        LocalEnumWorkaround.wrap(
            MissingBraceRepair.close(MergeConflictResolver.keepOurs(text, problems), problems));
    for (int round = 0; ; round++) {
      ParseResult<CompilationUnit> result = PARSER.get().parse(source);
      if (result.isSuccessful()) {
        return result;
      }
      SyntaxError error =
          SyntaxError.of(
              result.getProblem(0), source, start -> PARSER.get().parse(start).getProblems());
      problems.add(error.problem());
      String repaired = error.cutFrom(source);
      if (round == MAX_REPAIRS
          || result.getProblems().size() > MAX_ERRORS_TO_REPAIR
          || repaired.equals(source)) {
        return result;
      }
      source = repaired;
    }
  }

  private static FileFacts.Import importOf(ImportDeclaration declaration) {
    FileFacts.ImportKind kind;
    if (declaration.isModule()) {
      kind = FileFacts.ImportKind.MODULE;
    } else if (declaration.isStatic()) {
      kind =
          declaration.isAsterisk()
              ? FileFacts.ImportKind.STATIC_ON_DEMAND
              : FileFacts.ImportKind.STATIC;
    } else {
      kind = declaration.isAsterisk() ? FileFacts.ImportKind.ON_DEMAND : FileFacts.ImportKind.TYPE;
    }
    return new FileFacts.Import(
        kind,
        declaration.getNameAsString().intern(),
        declaration.getBegin().map(begin -> begin.line).orElse(0));
  }

  private static boolean saysGenerated(String text) {
    String opening = text.substring(0, Math.max(0, text.indexOf("\npackage ")));
    return (opening.contains("enerated") || opening.contains("ENERATED"))
        && GENERATED.matcher(opening).find();
  }

  private static JavaParser leanParser() {
    var settings =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
            .setAttributeComments(false)
            .setDetectOriginalLineSeparator(false);
    // Without the validators parsing is faster, and old code that names a variable "enum" or "_"
    // parses too.
    settings.getProcessors().clear();
    return new JavaParser(settings);
  }
}
