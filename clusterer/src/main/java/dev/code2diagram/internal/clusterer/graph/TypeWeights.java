package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.CodeType;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Measures how much of the system each type stands for. A Java or Kotlin class counts as 1. In
 * other languages a file may declare fifty small types or none, so the file is weighted by its
 * length and its types share that weight.
 */
public final class TypeWeights {

  /** The factor on the weight of generated code and of database migrations. */
  private static final double GENERATED_FACTOR = 0.1;

  /** A file of this many lines weighs as much as one class. */
  private static final double LINES_OF_A_CLASS = 100;

  private static final double MIN_FILE_WEIGHT = 0.5;
  private static final double MAX_FILE_WEIGHT = 4;
  private static final Pattern MIGRATION = Pattern.compile("(^|/)(migrations|alembic)/");

  private final Map<String, IntSummaryStatistics> endsByFile;

  public TypeWeights(List<CodeType> types) {
    endsByFile =
        types.stream()
            .filter(type -> type.language().isOrganisedInFiles())
            .collect(
                Collectors.groupingBy(
                    CodeType::file, Collectors.summarizingInt(CodeType::endLine)));
  }

  public double of(CodeType type) {
    IntSummaryStatistics ends = endsByFile.get(type.file());
    if (ends == null) {
      return type.generated() ? GENERATED_FACTOR : 1;
    }
    double file =
        Math.max(
            MIN_FILE_WEIGHT,
            Math.min(MAX_FILE_WEIGHT, Math.sqrt(ends.getMax() / LINES_OF_A_CLASS)));
    return (type.generated() || MIGRATION.matcher(type.file()).find() ? GENERATED_FACTOR : 1)
        * file
        / ends.getCount();
  }

  public double of(List<CodeType> types) {
    return types.stream().mapToDouble(this::of).sum();
  }
}
