package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.HandlerResolver;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Trail;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises GraphQL's resolvers on the JVM: the annotations of Spring for GraphQL, DGS and
 * MicroProfile, and the wiring of graphql-java.
 */
public final class JvmGraphQlResolvers implements Recogniser.OfTriggers {
  private static final Pattern ON_ROOT_TYPE =
      Pattern.compile("(?:Dgs)?(Query|Mutation|Subscription)(?:Mapping)?");

  private static final Pattern GENERATED_CONSTANT = Pattern.compile("^\\{(\\w)(\\w*)}$");

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "graphql",
        "com.graphql-java",
        "org.springframework.graphql",
        "com.netflix.graphql.dgs",
        "org.eclipse.microprofile.graphql");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    var handlers = new HandlerResolver(context.program());
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      BoundType owner = context.program().ownerOf(method);
      for (Annotation annotation : method.annotations()) {
        Stream.concat(
                Stream.of(annotation),
                annotation.nested().getOrDefault("value", List.of()).stream())
            .forEach(mapping -> annotated(owner, method, mapping).ifPresent(triggers::add));
      }
      addWired(context, method, handlers, triggers);
    }
    return triggers.stream().distinct();
  }

  private static Optional<EntryTrigger> annotated(
      BoundType owner, BoundMethod method, Annotation mapping) {
    Matcher root = ON_ROOT_TYPE.matcher(mapping.simpleName());
    String field = mapping.first("field", "name", "value");
    String type;
    if (root.matches() && !root.group(1).equals(mapping.simpleName())) {
      type = root.group(1);
    } else if (root.matches() && owner.has("GraphQLApi")) {
      type = root.group(1);
      field = field.isEmpty() ? withoutAccessorPrefix(method.name()) : field;
    } else if (mapping.simpleName().equals("DgsData")) {
      // The constants that DGS generates are not in the repository. That of a field is its name
      // with a capital.
      type = mapping.first("parentType").replaceFirst("^\\{?TYPE_NAME}?$", "?");
      field =
          GENERATED_CONSTANT
              .matcher(field)
              .replaceFirst(name -> name.group(1).toLowerCase(Locale.ROOT) + name.group(2));
    } else if (mapping.simpleName().matches("(Schema|Batch)Mapping")) {
      type = parentType(owner, method, mapping);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        GraphQlFields.trigger(type, field.isEmpty() ? method.name() : field, method));
  }

  /**
   * Spring takes the type from the annotation, else from that of the class, else from the source
   * object.
   */
  private static String parentType(BoundType owner, BoundMethod method, Annotation mapping) {
    return Stream.concat(Stream.of(mapping), owner.annotation("SchemaMapping").stream())
        .flatMap(annotation -> annotation.all("typeName").stream())
        .findFirst()
        .or(
            () ->
                method.parameters().stream()
                    .filter(parameter -> parameter.annotations().isEmpty())
                    .map(BoundVariable::type)
                    .map(type -> (type.isCollection() ? type.element() : type).simpleName())
                    .findFirst())
        .orElse("?");
  }

  private static String withoutAccessorPrefix(String name) {
    String rest = name.replaceFirst("^(get|set|is)(?=\\p{Lu})", "");
    return Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /**
   * A fetcher's type is named by {@code type("Query", builder -> …)} around it, or by {@code
   * newTypeWiring} before it.
   */
  private static void addWired(
      RecogniserContext context,
      BoundMethod method,
      HandlerResolver handlers,
      List<EntryTrigger> triggers) {
    IdentityHashMap<BodyStep, Expression> typesAround = new IdentityHashMap<>();
    for (BodyStep.Invoke call : method.invocations()) {
      if (call.name().equals("type") && call.arguments().size() == 2) {
        BodyStep.forEach(
            call.arguments().get(1).steps(),
            inner -> typesAround.put(inner, call.arguments().get(0)));
      } else if (call.name().equals("dataFetcher") && call.arguments().size() == 2) {
        BodyStep.Invoke coordinates = call.arguments().get(0).call();
        boolean hasCoordinates = coordinates != null && coordinates.name().equals("coordinates");
        Expression type =
            coordinates != null && hasCoordinates
                ? coordinates.argument(0)
                : call.chain().stream()
                    .filter(link -> link.name().equals("newTypeWiring"))
                    .flatMap(link -> link.arguments().stream())
                    .findFirst()
                    .orElse(typesAround.get(call));
        String typeName = ClassValues.text(type).orElse("");
        String field =
            ClassValues.text(
                    coordinates != null && hasCoordinates
                        ? coordinates.argument(1)
                        : call.argument(0))
                .orElse("");
        if (typeName.isEmpty() || field.isEmpty()) {
          GraphQlFields.reportUnknown(context, method, call.line());
          continue;
        }
        Expression fetcher = call.arguments().get(1);
        BoundMethod resolver =
            context.program().type(fetcher.type().id()).stream()
                .flatMap(own -> context.program().methodsOf(own).stream())
                .filter(candidate -> candidate.name().equals("get"))
                .findFirst()
                .orElseGet(
                    () -> handlers.resolve(fetcher, Trail.START, field, method, call.line()));
        triggers.add(GraphQlFields.trigger(typeName, field, resolver));
      }
    }
  }
}
