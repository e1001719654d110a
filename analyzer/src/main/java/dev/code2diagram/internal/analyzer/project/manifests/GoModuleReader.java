package dev.code2diagram.internal.analyzer.project.manifests;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads each {@code go.mod} as a module. Requirements that are marked as indirect are left out. */
public final class GoModuleReader implements BuildReader {
  private static final Pattern MODULE_PATH = Pattern.compile("(?m)^module\\h++\"?([^\\s\"]++)");
  private static final Pattern REQUIREMENT =
      Pattern.compile(
          "(?m)^(?:require)?\\h++([\\w.~/-]++)\\h++(v\\S++)\\h*+(?://(?!\\h*+indirect\\b).*)?$");
  private static final Pattern OTHER_BLOCK =
      Pattern.compile("(?m)^(exclude|replace|retract)\\h*+\\([^)]*+\\)");

  @Override
  public String platform() {
    return Language.GO.traits().platform();
  }

  @Override
  public List<DeclaredModule> read(Repository repository) {
    List<DeclaredModule> modules = new ArrayList<>();
    for (String file : Manifests.find(repository, "go.mod")) {
      String text = repository.text(file, null).orElse("");
      Matcher path = MODULE_PATH.matcher(text);
      var module =
          new DeclaredModule(
              platform(), path.find() ? path.group(1) : "", RepoPaths.parent(file), file);
      Map<String, String> versions = new TreeMap<>();
      REQUIREMENT
          .matcher(OTHER_BLOCK.matcher(text).replaceAll(""))
          .results()
          .forEach(found -> versions.put(found.group(1), found.group(2)));
      versions.forEach((name, version) -> module.libraries.add(Manifests.library(name, version)));
      modules.add(module);
    }
    return Manifests.linkByName(modules);
  }
}
