package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** GORM's naming strategy, with the two options that applications commonly set. */
record GormNames(String tablePrefix, boolean isSingular) {
  /** The abbreviations that count as one word, so that {@code UserIDs} becomes {@code user_ids}. */
  private static final Pattern ABBREVIATION =
      Pattern.compile(
          "API|ASCII|CPU|CSS|DNS|EOF|GUID|HTML|HTTP|ID|IP|JSON|LHS|QPS|RAM|RHS|RPC|SLA|SMTP|SSH|TLS|TTL|UID|UI|UUID|URI|URL|UTF8|VM|XML|XSRF|XSS");

  private static final Pattern WORD_START =
      Pattern.compile("(?<=[^A-Z_])(?=[A-Z](?!_))|(?<=[A-Z])(?=[A-Z][a-z])");

  /** Returns the strategy that the code configures when it opens its database. */
  static GormNames of(List<BodyStep.Invoke> calls) {
    String prefix = "";
    boolean isSingular = false;
    for (BodyStep.Invoke call : calls) {
      isSingular |= call.name().equals("SingularTable") && ClassValues.isTrue(call.argument(0));
      Expression configuration = call.name().equals("Open") ? call.argument(1) : null;
      List<Value> strategies =
          configuration == null
              ? List.of()
              : ValueTracer.property(configuration, "NamingStrategy", Trail.START);
      for (Value strategy : strategies) {
        if (strategy.form() instanceof Form.ObjectLiteral options) {
          isSingular |= ClassValues.isTrue(options.properties().get("SingularTable"));
          prefix = ClassValues.text(options.properties().get("TablePrefix")).orElse(prefix);
        }
      }
    }
    return new GormNames(prefix, isSingular);
  }

  String table(String struct) {
    return tablePrefix + (isSingular ? column(struct) : TablePlurals.of(column(struct)));
  }

  String joinTable(String written) {
    return written.equals(written.toLowerCase(Locale.ROOT))
        ? tablePrefix + written
        : table(written);
  }

  static String column(String field) {
    String words =
        ABBREVIATION
            .matcher(field)
            .replaceAll(found -> English.capitalized(found.group().toLowerCase(Locale.ROOT)));
    return WORD_START.matcher(words).replaceAll("_").toLowerCase(Locale.ROOT);
  }
}
