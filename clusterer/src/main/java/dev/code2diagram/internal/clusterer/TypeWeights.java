package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How much of the system a type is. A Java or Kotlin class counts as one. Elsewhere a file may
 * declare fifty small types or none, so the file counts, by its length, and its types share that.
 */
final class TypeWeights {
  private static final double GENERATED = 0.1;
  private static final double LINES_OF_A_CLASS = 100;
  private static final double LEAST = 0.5;
  private static final double MOST = 4;
  private static final Pattern MIGRATION = Pattern.compile("(^|/)(migrations|alembic)/");

  private final Map<String, IntSummaryStatistics> endsByFile;

  TypeWeights(List<CodeType> types) {
    endsByFile =
        types.stream()
            .filter(type -> type.language().isOrganisedInFiles())
            .collect(
                Collectors.groupingBy(
                    CodeType::file, Collectors.summarizingInt(CodeType::endLine)));
  }

  double of(CodeType type) {
    IntSummaryStatistics ends = endsByFile.get(type.file());
    if (ends == null) {
      return type.generated() ? GENERATED : 1;
    }
    double file = Math.max(LEAST, Math.min(MOST, Math.sqrt(ends.getMax() / LINES_OF_A_CLASS)));
    return (type.generated() || MIGRATION.matcher(type.file()).find() ? GENERATED : 1)
        * file
        / ends.getCount();
  }

  double of(List<CodeType> types) {
    return types.stream().mapToDouble(this::of).sum();
  }
}
