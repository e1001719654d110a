package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.model.Flow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The base of the recognisers for JavaScript's libraries whose models have methods that read and
 * write.
 */
abstract class ModelLibrary implements Recogniser.OfTables, Recogniser.OfCalls {
  private static final int MOST_SPREADS = 4;

  private final String store;
  private final Pattern reads;
  private final Pattern writes;
  private @Nullable ModelValues known;

  /** Takes the id of the store, and patterns for the methods that read and that write it. */
  ModelLibrary(String store, String reads, String writes) {
    this.store = store;
    this.reads = Pattern.compile(reads);
    this.writes = Pattern.compile(writes);
  }

  /** Finds the models that the code declares. */
  abstract ModelValues models(RecogniserContext context);

  @Override
  public final List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    boolean isWrite = writes.matcher(call.name()).matches();
    if (!(isWrite || reads.matcher(call.name()).matches())
        || !call.target().isEmpty()
        || isOnAnArray(call)) {
      return List.of();
    }
    if (known == null) {
      known = models(context.restrictedTo(libraries()));
    }
    Flow.Access access = isWrite ? Flow.Access.WRITE : Flow.Access.READ;
    return known.tableOf(call.receiver()).stream()
        .<ExternalCall>map(table -> new ExternalCall.Store(store, List.of(table), access))
        .toList();
  }

  /** An array of records has a method "find" too, which is given a function. */
  private static boolean isOnAnArray(BodyStep.Invoke call) {
    return call.name().equals("find")
        && !call.arguments().isEmpty()
        && call.arguments().get(0).isFunction();
  }

  /**
   * Returns the properties of an object with those that are spread into it, or none for any other
   * value.
   */
  static Map<String, Expression> propertiesOf(@Nullable Expression object) {
    Map<String, Expression> properties = new LinkedHashMap<>();
    addProperties(object, 0, properties);
    return properties;
  }

  private static void addProperties(
      @Nullable Expression object, int depth, Map<String, Expression> properties) {
    for (Value value : TracedCall.values(object, Trail.START)) {
      if (value.form() instanceof Form.ObjectLiteral literal && depth < MOST_SPREADS) {
        literal
            .properties()
            .forEach(
                (name, property) -> {
                  if (name.startsWith(Form.ObjectLiteral.SPREAD)) {
                    addProperties(property, depth + 1, properties);
                  } else {
                    properties.put(name, property);
                  }
                });
      }
    }
  }

  /** Returns an argument of a decorator, or null. */
  static @Nullable Expression argumentOf(Annotation decorator, int position) {
    BodyStep.Invoke call = decorator.decorator() == null ? null : decorator.decorator().call();
    return call == null ? null : call.argument(position);
  }

  static boolean isFalse(@Nullable Expression option) {
    return option != null && option.source().equals("false");
  }

  /** Returns the last name of a type such as {@code DataTypes.STRING(20)}, or an empty string. */
  static String nameOfType(@Nullable Expression type) {
    String name =
        type == null ? "" : type.source().replaceFirst("\\(.*", "").replaceFirst(".*\\.", "");
    return name.matches("\\w+") ? name : "";
  }
}
