package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.support.Words;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what a project calls itself in its README, which is often not what its build calls it. */
final class ProjectTitle {
  private static final int READ_OF_THE_README = 6_000;
  private static final int FEW_MODULES = 2;
  private static final int MOST_WORDS = 5;
  private static final int LONGEST_TITLE = 40;
  private static final Pattern README =
      Pattern.compile("(?i)readme(\\.(md|markdown|adoc|rst|txt))?");

  /** Matches a top-level heading in Markdown, AsciiDoc, reStructuredText or HTML. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?m)^[#=] ++(.++)$|^(\\S.*+)\\n={3,}+$|\\A(\\S.*+)\\n-{3,}+$|(?s:<h1[^>]*+>(.*?)</h1>)");

  private static final Pattern INTRODUCTION =
      Pattern.compile(
          "(?m)^ *+(?:The )?[*_`]*+([\\p{L}][\\w.-]*+(?: \\p{Lu}[\\w.-]*+){0,3})[*_`]*+ is (?:an?|the) ");
  private static final Pattern PROSE = Pattern.compile("(?m)^:?\\p{L}[^\\n|<\\[]{30}");
  private static final Pattern COMMENT_OR_CODE = Pattern.compile("(?s)<!--.*?-->|```.*?```");
  private static final Pattern DECORATION =
      Pattern.compile(
          "(?s)<(sup|br|small)\\b.*|\\[?!\\[[^\\]]*+](\\([^)]*+\\)|\\[[^\\]]*+])?|](\\([^)]*+\\))?|\\[|<[^>]*+>|image:\\S++|:\\w++:|&\\w++;|[*`\\p{So}\\p{Cf}\\p{Mn}]");
  private static final Pattern TAGLINE = Pattern.compile("\\s++[-–—|]\\s.*|\\s*+[:：(（,!#].*");
  private static final Pattern SENTENCE_CASE =
      Pattern.compile("\\S++( \\S++)*?( \\p{Ll}\\S*+){2}( .*)?");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)(about|overview|intro\\w*|readme|welcome|get(ting)? started|documentation|install\\w*|usage|features|(table of )?contents|licen[sc]e|build(ing)?|quick ?start|sponsors?|status|notice|note|warning|important|deprecat\\w*|description|background|summary|purpose|(pre)?requi\\w*|set ?up|contribut\\w*|what|why|how|this|it|here|there|todo)\\b.*");

  private ProjectTitle() {}

  /** Returns the README's title or the subject of its opening, or else the name from the build. */
  static String of(Repository repository, String declaredName, Set<String> moduleIds) {
    String buildName =
        repository.hasFile("Cargo.toml") || repository.hasFile("package.json")
            ? withoutModulesOwnWords(declaredName, moduleIds)
            : declaredName;
    String readme =
        repository.filesIn("").stream()
            .filter(README.asMatchPredicate())
            .findFirst()
            .flatMap(file -> repository.text(file, null))
            .orElse("");
    String opening =
        COMMENT_OR_CODE
            .matcher(readme.substring(0, Math.min(READ_OF_THE_README, readme.length())))
            .replaceAll("")
            .replace("\r", "");
    Optional<String> heading =
        HEADING
            .matcher(opening)
            .results()
            .findFirst()
            // After prose, a heading is more likely that of a section, unless the build confirms
            // it.
            .filter(
                found ->
                    agree(text(found), buildName)
                        || !PROSE.matcher(opening).region(0, found.start()).find())
            .map(ProjectTitle::text)
            .filter(text -> isName(text) && !isSlogan(text, buildName));
    Optional<String> subject =
        INTRODUCTION
            .matcher(opening)
            .results()
            .findFirst()
            .map(found -> found.group(1).replaceFirst("_+$", ""))
            .filter(ProjectTitle::isName);
    // The subject of a sentence may be any product, so the repository must name it elsewhere too.
    Optional<String> confirmed =
        subject.filter(
            name -> agree(name, buildName) || opening.split(Pattern.quote(name), -1).length > 2);
    String title = heading.or(() -> confirmed).orElse(buildName);
    // Of two spellings of one name, that with a capital letter is the one for people.
    boolean buildSpellsBetter =
        Words.key(title).equals(Words.key(buildName))
            && title.matches("\\p{Ll}.*")
            && buildName.matches("\\p{Lu}.*");
    return buildSpellsBetter ? buildName : SecretRedactor.redact(title);
  }

  /** Where a workspace goes by its largest module, "shop-core" beside "shop-web" means "shop". */
  private static String withoutModulesOwnWords(String name, Set<String> moduleIds) {
    String first = name.replaceFirst("[-_].*", "");
    long alike =
        moduleIds.stream()
            .filter(id -> id.startsWith(first + "-") || id.startsWith(first + "_"))
            .count();
    return moduleIds.contains(name) && alike > FEW_MODULES && 2 * alike > moduleIds.size()
        ? first
        : name;
  }

  private static String text(MatchResult heading) {
    String written =
        IntStream.rangeClosed(1, heading.groupCount())
            .mapToObj(heading::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    String plain = DECORATION.matcher(written).replaceAll("").replaceAll("\\s+", " ").strip();
    return TAGLINE
        .matcher(plain)
        .replaceFirst("")
        .replaceAll("(?i)^welcome to (the )?|^_+|_+$", "")
        .strip();
  }

  private static boolean isName(String text) {
    return text.matches("[\\p{L}\\p{N}@][\\p{L}\\p{N} ./_+'&-]*")
        && text.length() <= LONGEST_TITLE
        && text.split(" ", -1).length <= MOST_WORDS
        && !SECTION.matcher(text).matches();
  }

  private static boolean agree(String first, String second) {
    return Words.key(first).contains(Words.key(second))
        || Words.key(second).contains(Words.key(first));
  }

  /**
   * A heading that reads as a sentence, and has no word of the build's name, is an advertisement.
   */
  private static boolean isSlogan(String heading, String buildName) {
    return SENTENCE_CASE.matcher(heading).matches()
        && !agree(heading, buildName)
        && Collections.disjoint(Words.lowerCase(heading), Words.lowerCase(buildName));
  }
}
