package dev.code2diagram.internal.emitters;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a codebase from flows that are written as outlines. A line is {@code Type.method},
 * indented by its depth. It may start with {@code store} or {@code throw}, and go on with {@code
 * :Result}, {@code @table}, {@code (note)} and {@code [1 condition]}, in this order.
 */
final class SampleFlows {
  private static final Pattern STEP =
      Pattern.compile(
          "( *)(store |throw )?([\\w.]+)(?: :(\\w+))?(?: @(\\w+))?(?: \\(([^)]*)\\))?(.*)");
  private static final Pattern BLOCK = Pattern.compile("\\[(\\d+) ([^]]*)]");

  String readme = "";
  final Map<String, String> summaries = new HashMap<>();
  final List<String> deprecated = new ArrayList<>();
  final List<String> configured = new ArrayList<>();

  /** The domain of each type that is not in the domain "core". */
  final Map<String, String> domains = new HashMap<>();

  private final List<Flow> flows = new ArrayList<>();
  private final Map<String, Map<String, String>> resultsByType = new TreeMap<>();

  /** Adds a flow. If its title is a route, a client starts it. */
  Flow flow(String title, String entry, String outline) {
    List<String> stack = new ArrayList<>(List.of(declare(entry, "")));
    List<Flow.Step> steps = new ArrayList<>();
    for (String line : outline.lines().toList()) {
      Matcher parts = STEP.matcher(line);
      if (!parts.matches()) {
        throw new IllegalArgumentException(line);
      }
      int depth = parts.group(1).length();
      String word = group(parts, 2).strip();
      String to =
          word.equals("throw")
              ? parts.group(3) + "#<init>()"
              : declare(parts.group(3), group(parts, 4));
      steps.add(
          new Flow.Step(
              stack.get(depth),
              to,
              word.isEmpty()
                  ? Flow.Kind.CALL
                  : word.equals("store") ? Flow.Kind.STORE : Flow.Kind.THROW,
              depth,
              group(parts, 4),
              word.equals("store") ? "system:sql" : "",
              group(parts, 5),
              group(parts, 6),
              BLOCK
                  .matcher(parts.group(7))
                  .results()
                  .map(
                      block ->
                          new Flow.Block(Integer.parseInt(block.group(1)), false, block.group(2)))
                  .toList(),
              "A.java",
              steps.size() + 1));
      stack.subList(depth + 1, stack.size()).clear();
      stack.add(to);
    }
    var flow =
        new Flow(
            "flow-" + flows.size(),
            stack.get(0),
            title.contains(" /") ? "Client" : "Caller",
            title,
            "",
            false,
            steps);
    flows.add(flow);
    return flow;
  }

  CodebaseIndex index() {
    List<CodeType> types = resultsByType.keySet().stream().map(this::type).toList();
    var behaviour =
        new Behaviour(
            List.of(),
            List.of(),
            configured.stream()
                .map(name -> new EntryPoint(EntryPoint.Kind.CONFIGURED, name, id(name), "", 1))
                .toList(),
            flows,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(
                new OutsideSystem(
                    "system:sql", "SQL", OutsideSystem.Kind.DATABASE, List.of(), List.of())),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    var codebase =
        new Codebase(
            "shop",
            "",
            Codebase.EMPTY.coverage(),
            List.of(),
            GroupingOptions.AUTO,
            types.stream()
                .map(CodeType::domain)
                .distinct()
                .map(id -> new Domain(id, id, DomainColour.BLUE, "", List.of()))
                .toList(),
            List.of(),
            List.of(),
            List.of(),
            types,
            List.of(),
            behaviour,
            List.of());
    return new CodebaseIndex(
        codebase,
        new RepositoryContent() {
          @Override
          public List<String> documents() {
            return List.of("README.md");
          }

          @Override
          public Optional<String> document(String path) {
            return Optional.of(readme);
          }
        });
  }

  private CodeType type(String id) {
    List<Member> members = new ArrayList<>();
    resultsByType
        .getOrDefault(id, Map.of())
        .forEach(
            (method, result) ->
                members.add(
                    new Member(
                        method,
                        Member.Kind.METHOD,
                        Ids.memberName(method),
                        "",
                        1,
                        result,
                        List.of(),
                        List.of(),
                        deprecated.contains(Ids.shortName(method))
                            ? List.of("java.lang.Deprecated")
                            : List.of(),
                        summaries.getOrDefault(Ids.shortName(method), ""),
                        List.of())));
    String name = Ids.simpleOwner(id);
    return new CodeType(
        id,
        name,
        "shop",
        "shop",
        TypeKind.CLASS,
        name + ".java",
        1,
        50,
        domains.getOrDefault(name, "core"),
        "",
        SourceRole.PRODUCTION,
        false,
        Stereotype.NONE,
        "",
        List.of("public"),
        List.of(),
        List.of(),
        List.of(),
        members);
  }

  private String declare(String name, String result) {
    resultsByType
        .computeIfAbsent(Ids.owner(id(name)), key -> new TreeMap<>())
        .put(id(name), result);
    return id(name);
  }

  private static String id(String name) {
    return "shop." + name.replace('.', '#') + "()";
  }

  private static String group(Matcher parts, int group) {
    return parts.group(group) == null ? "" : parts.group(group);
  }
}
