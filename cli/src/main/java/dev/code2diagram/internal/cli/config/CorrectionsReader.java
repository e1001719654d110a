package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts the {@code services} and {@code links} sections of the configuration file. */
final class CorrectionsReader {
  private final Path file;

  CorrectionsReader(Path file) {
    this.file = file;
  }

  List<ServiceCorrection> services(List<ConfigValue> entries) {
    Set<String> seen = new HashSet<>();
    List<ServiceCorrection> services = new ArrayList<>();
    for (ConfigValue entry : entries) {
      ServiceCorrection service = service(entry);
      boolean isAdded = service.id().isEmpty();
      if (isAdded && service.hide()) {
        throw error(entry, "'hide' needs the 'id' of the service");
      } else if (isAdded && (service.name().isEmpty() || service.kind() == null)) {
        throw error(
            entry, "a service needs an 'id' to change it, or a 'name' and a 'kind' to add it");
      } else if (!seen.add((isAdded ? service.name() : service.id()).toLowerCase(Locale.ROOT))) {
        throw error(entry, "another service has the same id or name");
      }
      services.add(service);
    }
    return services;
  }

  List<LinkCorrection> links(List<ConfigValue> entries) {
    return entries.stream().map(this::link).toList();
  }

  private ServiceCorrection service(ConfigValue entry) {
    return new ServiceCorrection(
        entry.get("id").text(),
        entry.get("name").text(),
        kind(entry, Service.Kind.class),
        entry.get("description").text(),
        entry.get("technology").text(),
        entry.get("path").text().replaceAll("^\\./(?=.)|(?<=.)/+$", ""),
        entry.get("hide").text().equals("true"),
        place(entry));
  }

  private LinkCorrection link(ConfigValue entry) {
    String from = entry.get("from").text();
    String to = entry.get("to").text();
    if (from.isEmpty() || to.isEmpty()) {
      throw error(entry, "a link needs a 'from' and a 'to'");
    }
    return new LinkCorrection(
        from,
        to,
        kind(entry, ServiceLink.Kind.class),
        entry.get("label").text(),
        entry.get("hide").text().equals("true"),
        place(entry));
  }

  private static <E extends Enum<E>> @Nullable E kind(ConfigValue entry, Class<E> kinds) {
    String written = entry.get("kind").text();
    return written.isEmpty() ? null : EnumOptions.pick(kinds, written, "'kind'");
  }

  /** The place goes into the model, so it carries the file's name and not its local path. */
  private Evidence place(ConfigValue entry) {
    return new Evidence("", String.valueOf(file.getFileName()), entry.line());
  }

  private InputException error(ConfigValue entry, String message) {
    return ConfigValue.error(file.toString(), entry.line(), message);
  }
}
