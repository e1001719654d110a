package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.Configuration;
import dev.code2diagram.internal.analyzer.frameworks.Context;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.BoundVariable;
import dev.code2diagram.internal.analyzer.java.program.Marker;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Configuration keys, with the files that define them and the code that reads them. */
final class SettingReaders {
  private static final int MAX_NESTING = 3;
  private static final Set<String> GETTERS =
      Set.of("getProperty", "getRequiredProperty", "getenv", "getValue", "getOptionalValue");

  private static final Set<String> NAMING =
      Set.of("ConfigProperty", "Property", "ConditionalOnProperty");

  private final Context context;
  private final Map<String, Setting> settings = new TreeMap<>();

  private SettingReaders(Context context) {
    this.context = context;
  }

  static List<Setting> of(Context context) {
    var readers = new SettingReaders(context);
    context
        .configuration()
        .entries()
        .forEach(
            entry ->
                readers
                    .setting(entry.key())
                    .definedAt()
                    .add(new Evidence("", entry.file(), entry.line())));
    context.program().types().forEach(readers::read);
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
    type.marker("ConfigurationProperties")
        .ifPresent(bound -> bind(type, bound.first("prefix", "value"), 0));
    type.fields().forEach(field -> read(field, type.id() + "#" + field.name(), file));
    for (BoundMethod method : type.methods()) {
      read(method, method.id(), file);
      method.parameters().forEach(parameter -> read(parameter, method.id(), file));
      method.forEachStep(
          step -> {
            if (step instanceof Step.Invoke call
                && GETTERS.contains(call.name())
                && call.on().isNamed("System", "Environment", "ConfigurableEnvironment", "Config")
                && call.target().isEmpty()
                && call.text(0).matches("[\\w.-]+")) {
              setting(call.text(0)).readAt().add(context.at(method, call.line()));
            }
          });
    }
  }

  private void read(Marker.Marked marked, String member, String file) {
    for (Marker marker : marked.markers()) {
      Stream<String> named =
          NAMING.contains(marker.simpleName())
              ? marker.all("name", "value").stream()
                  .map(
                      name ->
                          marker.first("prefix").isEmpty()
                              ? name
                              : marker.first("prefix") + "." + name)
                  .filter(key -> key.matches("[\\w-]+(\\.[\\w-]+)+"))
              : Stream.empty();
      Stream.concat(
              named,
              marker.values().values().stream()
                  .flatMap(List::stream)
                  .flatMap(value -> Configuration.keysIn(value).stream()))
          .forEach(key -> setting(key).readAt().add(new Evidence(member, file, marker.line())));
    }
  }

  private void bind(BoundType properties, String prefix, int depth) {
    for (BoundVariable field : properties.fields()) {
      String key =
          (prefix.isEmpty() ? "" : prefix + ".") + String.join("-", Words.lowerCase(field.name()));
      Optional<BoundType> nested =
          context
              .program()
              .type(field.type().id())
              .filter(type -> depth < MAX_NESTING && type.model().kind() != TypeKind.ENUM);
      if (!field.isStatic()) {
        nested.ifPresentOrElse(
            type -> bind(type, key, depth + 1),
            () ->
                setting(key)
                    .readAt()
                    .add(
                        new Evidence(
                            properties.id() + "#" + field.name(),
                            properties.model().file(),
                            field.line())));
      }
    }
  }

  /** The items of a list are one setting. */
  private Setting setting(String written) {
    String key =
        Configuration.shown(written).replaceFirst("\\[\\d+]$", "").replaceAll("\\[\\d+]", "[]");
    return settings.computeIfAbsent(
        Configuration.relaxed(key),
        relaxed -> new Setting(key, new ArrayList<>(), new ArrayList<>()));
  }
}
