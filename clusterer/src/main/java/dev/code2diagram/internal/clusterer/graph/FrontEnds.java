package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Library;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the modules that run in a browser, in a repository that also has a back end. */
final class FrontEnds {
  private static final Set<String> FRAMEWORKS =
      Set.of(
          "react",
          "preact",
          "vue",
          "nuxt",
          "svelte",
          "solid-js",
          "lit",
          "@angular/core",
          "ember-source");

  /**
   * A back end with less of the code than this only serves the front end, which is then the system.
   */
  private static final double LEAST_BACK_END_SHARE = 0.12;

  /** A module may declare a framework only for its tools, so this much of its code must use one. */
  private static final double LEAST_SHARE_SHOWING_UI = 0.1;

  private static final int FEWEST_ROUTES = 5;

  private FrontEnds() {}

  /** Returns the ids of the front-end modules. */
  static Set<String> of(Codebase codebase, List<CodeType> types, TypeWeights weights) {
    Set<String> routeFiles =
        codebase.behaviour().endpoints().stream().map(Endpoint::file).collect(Collectors.toSet());
    Set<String> scripts = new HashSet<>();
    Set<String> servers = new HashSet<>();
    // Components need no library at run time, since their framework is a compiler.
    Set<String> withComponents =
        types.stream()
            .filter(type -> type.file().matches(".*\\.(vue|svelte)"))
            .map(CodeType::module)
            .collect(Collectors.toSet());
    Map<String, Double> showingUi =
        types.stream()
            .collect(
                Collectors.groupingBy(
                    CodeType::module, Collectors.averagingInt(type -> showsUi(type) ? 1 : 0)));
    for (CodeType type : types) {
      if (type.language().canRunInBrowser()) {
        scripts.add(type.module());
      }
      if (routeFiles.contains(type.file())) {
        servers.add(type.module());
      }
    }
    scripts.removeAll(servers);
    Set<String> frontEnds =
        codebase.modules().stream()
            .filter(module -> scripts.contains(module.id()))
            .filter(module -> showingUi.getOrDefault(module.id(), 0.0) >= LEAST_SHARE_SHOWING_UI)
            .filter(
                module ->
                    withComponents.contains(module.id())
                        || module.libraries().stream()
                            .map(Library::name)
                            .anyMatch(FRAMEWORKS::contains))
            .map(BuildModule::id)
            .collect(Collectors.toCollection(HashSet::new));
    // The scripts in a Java web application's folder of pages run in a browser, framework or not.
    types.stream()
        .filter(type -> scripts.contains(type.module()) && type.file().contains("src/main/webapp/"))
        .forEach(type -> frontEnds.add(type.module()));
    double share =
        weights.of(types.stream().filter(type -> frontEnds.contains(type.module())).toList())
            / weights.of(types);
    // Without routes to call, code that uses a UI framework is a library for other people's pages.
    boolean hasBackEnd =
        codebase.behaviour().endpoints().size() >= FEWEST_ROUTES
            || types.stream().anyMatch(type -> !type.language().canRunInBrowser());
    return hasBackEnd && share <= 1 - LEAST_BACK_END_SHARE ? frontEnds : Set.of();
  }

  private static boolean showsUi(CodeType type) {
    return type.file().matches(".*\\.([jt]sx|vue|svelte)")
        || type.outsidePackages().stream()
            .anyMatch(name -> FRAMEWORKS.stream().anyMatch(name::startsWith));
  }
}
