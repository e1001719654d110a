package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names the fields and parameters that a handler takes from its request by name. They are read from
 * the masked source, since the model holds no expressions.
 */
record RequestInputs(CodebaseIndex index, RepositoryContent content) {
  private static final int MOST_NAMES = 8;
  private static final String KEY = "[\"']([a-zA-Z][\\w.-]*+)[\"']";

  /** Each of these captures one name, or several with commas between them. */
  private static final List<Pattern> READINGS =
      Stream.of(
              "\\b(?:req|request)\\.(?:body|query)\\??\\.(\\w++)(?!\\()",
              "\\{([\\w\\s,:=]++)} = (?:req|request)\\.(?:body|query)\\b(?!\\.)",
              "\\brequest\\.(?:args|form|files|json|data|GET|POST|FILES|query_params)(?:\\.get(?:list)?\\(|\\[)"
                  + KEY,
              "\\.(?:Query\\(\\)\\.Get|(?:Post)?FormValue|FormFile|QueryParam|getParameter)\\("
                  + KEY,
              "\\b(?:c|ctx)\\.(?:req\\.query|Query|PostForm)\\(" + KEY)
          .map(Pattern::compile)
          .toList();

  /** Returns a sentence, or an empty string if the handler's own code names nothing. */
  String of(Flow flow) {
    Member handler = index.member(flow.entry()).orElse(null);
    CodeType type = index.declared(Ids.owner(flow.entry())).orElse(null);
    // An inherited handler stands on the line of its class, whose code is not its own.
    if (handler == null
        || type == null
        || (handler.line() == type.line() && type.kind() != TypeKind.FILE)) {
      return "";
    }
    String code =
        new SourceLines(content.source(handler.file().isEmpty() ? type.file() : handler.file()))
            .codeOf(handler.line());
    List<String> names =
        READINGS.stream()
            .flatMap(reading -> reading.matcher(code).results())
            .sorted(Comparator.comparingInt(MatchResult::start))
            .flatMap(found -> Stream.of(found.group(1).split(",", -1)))
            .map(name -> name.replaceFirst("(?s)[:=].*", "").strip())
            .filter(name -> !name.isEmpty())
            .distinct()
            .map(StepSentences::code)
            .toList();
    return names.isEmpty()
        ? ""
        : "From the request, the handler reads " + English.list(names, MOST_NAMES) + ".";
  }
}
