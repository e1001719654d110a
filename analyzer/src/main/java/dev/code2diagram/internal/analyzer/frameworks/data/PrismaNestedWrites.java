package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the related tables that a write of Prisma changes too, as {@code options: {create: …}}
 * does.
 */
final class PrismaNestedWrites {
  private static final int MOST_DEPTH = 8;
  private static final Pattern WRITES =
      Pattern.compile("(create|update|delete)(Many)?|upsert|connectOrCreate");

  private PrismaNestedWrites() {}

  /** Returns the names of the relations that the argument of a call writes, outermost first. */
  static List<String> relationsIn(BodyStep.Invoke call) {
    List<String> relations = new ArrayList<>();
    TracedCall.values(call.argument(0), Trail.START)
        .forEach(argument -> collect(argument, "", 0, relations));
    return relations;
  }

  private static void collect(Value value, String key, int depth, List<String> relations) {
    if (depth > MOST_DEPTH || !(value.form() instanceof Form.ObjectLiteral object)) {
      return;
    }
    if (depth > 1
        && !WRITES.matcher(key).matches()
        && object.properties().keySet().stream().anyMatch(WRITES.asMatchPredicate())) {
      relations.add(key);
    }
    new TreeMap<>(object.properties())
        .forEach(
            (name, property) -> {
              // A column's value is not traced, since only an object that is written out can nest a
              // write.
              if (depth == 0
                  ? name.equals("data") || WRITES.matcher(name).matches()
                  : property.form() instanceof Form.ObjectLiteral
                      || property.form() instanceof Form.ListLiteral
                      || property.form() instanceof Form.Alternatives) {
                ValueTracer.trace(property, value.trail()).stream()
                    .flatMap(inner -> ValueTracer.elements(inner).stream())
                    .forEach(inner -> collect(inner, name, depth + 1, relations));
              }
            });
  }
}
