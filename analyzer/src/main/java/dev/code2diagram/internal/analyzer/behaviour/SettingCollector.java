package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Collects the configuration keys, with the files that define them and the code that reads them.
 */
final class SettingCollector {
  private static final int MAX_NESTING = 3;
  private static final Set<String> GETTERS =
      Set.of("getProperty", "getRequiredProperty", "getenv", "getValue", "getOptionalValue");

  private static final Set<String> NAMING =
      Set.of("ConfigProperty", "Property", "ConditionalOnProperty");

  private final RecogniserContext context;
  private final Map<String, Setting> settings = new TreeMap<>();

  private SettingCollector(RecogniserContext context) {
    this.context = context;
  }

  static List<Setting> of(RecogniserContext context) {
    var readers = new SettingCollector(context);
    context
        .settings()
        .entries()
        .forEach(
            entry ->
                readers
                    .setting(entry.key())
                    .definedAt()
                    .add(new Evidence("", entry.file(), entry.line())));
    context.restrictedTo(Libraries.onJvm()).program().types().forEach(readers::read);
    EnvironmentReads.of(context)
        .forEach(read -> readers.setting(read.name()).readAt().add(read.place()));
    return readers.settings.values().stream()
        .map(
            setting ->
                new Setting(
                    setting.key(),
                    setting.definedAt(),
                    setting.readAt().stream().distinct().toList()))
        .toList();
  }

  private void read(BoundType type) {
    String file = type.model().file();
    read(type, type.id(), file);
    type.annotation("ConfigurationProperties")
        .ifPresent(bound -> bind(type, bound.first("prefix", "value"), 0));
    type.fields().forEach(field -> read(field, type.id() + "#" + field.name(), file));
    for (BoundMethod method : type.methods()) {
      read(method, method.id(), file);
      method
          .annotation("ConfigurationProperties")
          .ifPresent(
              bound ->
                  context
                      .program()
                      .type(method.result().id())
                      .ifPresent(bean -> bind(bean, bound.first("prefix", "value"), 0)));
      method.parameters().forEach(parameter -> read(parameter, method.id(), file));
      method.forEachStep(
          step -> {
            if (step instanceof BodyStep.Invoke call
                && GETTERS.contains(call.name())
                && call.on().isNamed("System", "Environment", "ConfigurableEnvironment", "Config")
                && call.target().isEmpty()
                && call.text(0).matches("[\\w.-]+")) {
              setting(call.text(0)).readAt().add(context.at(method, call.line()));
            }
          });
    }
  }

  private void read(Annotation.Annotated marked, String member, String file) {
    for (Annotation annotation : marked.annotations()) {
      Stream<String> named =
          NAMING.contains(annotation.simpleName())
              ? annotation.all("name", "value").stream()
                  .map(
                      name ->
                          annotation.first("prefix").isEmpty()
                              ? name
                              : annotation.first("prefix") + "." + name)
                  .filter(key -> key.matches("[\\w-]+(\\.[\\w-]+)+"))
              : Stream.empty();
      Stream.concat(
              named,
              annotation.values().values().stream()
                  .flatMap(List::stream)
                  .flatMap(value -> ApplicationSettings.keysIn(value).stream()))
          .forEach(key -> setting(key).readAt().add(new Evidence(member, file, annotation.line())));
    }
  }

  private void bind(BoundType properties, String prefix, int depth) {
    for (BoundType owner : context.program().lineage(properties)) {
      for (BoundVariable field :
          owner.fields().stream().filter(field -> !field.isStatic()).toList()) {
        String key =
            (prefix.isEmpty() ? "" : prefix + ".")
                + String.join("-", Words.lowerCase(field.name()));
        var place =
            new Evidence(owner.id() + "#" + field.name(), owner.model().file(), field.line());
        context
            .program()
            .type(field.type().id())
            .filter(type -> depth < MAX_NESTING && type.model().kind() != TypeKind.ENUM)
            .ifPresentOrElse(
                type -> bind(type, key, depth + 1),
                () -> settingsOf(key, field).forEach(setting -> setting.readAt().add(place)));
      }
    }
  }

  /** A map or a list of objects takes all the keys below its own. */
  private List<Setting> settingsOf(String key, BoundVariable field) {
    String start = ApplicationSettings.relaxed(key);
    boolean takesAll =
        field.type().simpleName().matches(".*Map|Properties") || field.type().isCollection();
    List<Setting> below =
        settings.entrySet().stream()
            .filter(
                entry ->
                    takesAll
                        && (entry.getKey().startsWith(start + ".")
                            || entry.getKey().startsWith(start + "[")))
            .map(Map.Entry::getValue)
            .toList();
    return below.isEmpty() ? List.of(setting(key)) : below;
  }

  /**
   * Returns the setting of a key, and creates it if need be. The items of a list are one setting.
   */
  private Setting setting(String written) {
    String key =
        ApplicationSettings.shown(written)
            .replaceFirst("\\[\\d+]$", "")
            .replaceAll("\\[\\d+]", "[]");
    return settings.computeIfAbsent(
        ApplicationSettings.relaxed(key),
        relaxed -> new Setting(key, new ArrayList<>(), new ArrayList<>()));
  }
}
