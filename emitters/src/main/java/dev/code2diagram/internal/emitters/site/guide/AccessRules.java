package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Quotes the annotations and decorators that say who may call a handler. They are read from the
 * masked source, since the model holds neither their arguments nor any decorator.
 */
record AccessRules(CodebaseIndex index, RepositoryContent content) {
  private static final int MOST_LINES = 30;
  private static final int LONGEST_QUOTE = 80;

  private static final Pattern ANNOTATION = Pattern.compile("@((?:\\w++\\.)*+(\\w++))(.*)");

  /** Matches the name of a rule, in lower case and without underscores. */
  private static final Pattern RULE =
      Pattern.compile(
          "useguards|(pre)?authorized?|secured|authenticated|permitall|denyall|public|allowanonymous"
              + "|roles(allowed)?|permissionclasses"
              + "|(login|auth|admin|jwt|token|permissions?|roles?|staffmember)(not)?required"
              + "|requires?(login|auth|authentication|admin|permissions?|roles?)");

  /** Returns a sentence on a method's own rules or else those of its class, or an empty string. */
  String of(String id) {
    Member method = index.member(id).orElse(null);
    CodeType type = index.declared(Ids.owner(id)).orElse(null);
    if (method == null || type == null || index.isUnnamed(id)) {
      return "";
    }
    List<String> own = around(method.file().isEmpty() ? type.file() : method.file(), method.line());
    if (!own.isEmpty()) {
      return "The handler's access rule is " + String.join(" with ", own) + ".";
    }
    List<String> shared =
        type.kind() == TypeKind.FILE ? List.of() : around(type.file(), type.line());
    return shared.isEmpty()
        ? ""
        : "The handler's class has the access rule " + String.join(" with ", shared) + ".";
  }

  /** Returns the rules of a declaration, whose line is that of its name or of an annotation. */
  private List<String> around(String file, int line) {
    List<List<Token>> source = content.source(file);
    int first = line;
    // An annotation that shares its line with a declaration belongs to that one.
    while (first > Math.max(1, line - MOST_LINES) && continuesHeader(text(source, first - 1))) {
      first--;
    }
    List<String> rules = new ArrayList<>();
    for (int at = first;
        at <= line
            || (text(source, at - 1).startsWith("@") && continuesHeader(text(source, at - 1)));
        at++) {
      Matcher annotation = ANNOTATION.matcher(text(source, at));
      if (annotation.matches() && RULE.matcher(Words.key(annotation.group(2))).matches()) {
        boolean isQuotable =
            annotation.group(3).matches("\\([^@…]*\\)")
                && annotation.group().length() <= LONGEST_QUOTE;
        rules.add(StepSentences.code(isQuotable ? annotation.group() : "@" + annotation.group(1)));
      }
    }
    return rules;
  }

  /** Tells whether a line is an annotation, or ends or goes on with the arguments of one. */
  private static boolean continuesHeader(String text) {
    return text.matches("@[\\w.]++(\\(.*[),(]|\\(\\{?)?|\\}?\\)|\\w++ ?[=:].*,|\\w++ = .*\\)");
  }

  private static String text(List<List<Token>> source, int line) {
    return line < 1 || line > source.size()
        ? ""
        : source.get(line - 1).stream().map(Token::text).collect(Collectors.joining()).strip();
  }
}
