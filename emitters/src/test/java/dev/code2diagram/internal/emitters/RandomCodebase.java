package dev.code2diagram.internal.emitters;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds random codebases of any density, with long names, cycles and many modules. */
final class RandomCodebase {
  private static final List<String> WORDS =
      List.of(
          "Abstract",
          "Order",
          "Configuration",
          "Http",
          "Factory",
          "WWWWWWWW",
          "订单服务",
          "Größe",
          "X",
          "<b>&\"end\";",
          "$$ %%{#1;}",
          "😀\u202E");

  private RandomCodebase() {}

  static Codebase of(Random random) {
    int domainCount = 1 + random.nextInt(6);
    int moduleCount = 1 + random.nextInt(40);
    List<Domain> domains =
        IntStream.range(0, domainCount)
            .mapToObj(
                at ->
                    new Domain(
                        "d" + at,
                        name(random),
                        List.of(DomainColour.values()).get(at),
                        "",
                        List.of()))
            .toList();
    List<BuildModule> modules = new ArrayList<>();
    for (int at = 0; at < moduleCount; at++) {
      List<String> needs =
          modules.stream().filter(module -> random.nextInt(5) == 0).map(BuildModule::id).toList();
      modules.add(
          new BuildModule(
              "family" + (char) ('a' + random.nextInt(8)) + "-" + at,
              "m" + at,
              "pom.xml",
              "",
              "",
              SourceRole.PRODUCTION,
              List.of("src"),
              needs,
              List.of()));
    }
    List<CodeType> types = new ArrayList<>();
    for (int at = domainCount + random.nextInt(150); at > 0; at--) {
      String name = name(random) + at;
      List<Member> members =
          IntStream.range(0, random.nextInt(9))
              .mapToObj(index -> member(index, types, random))
              .toList();
      types.add(
          new CodeType(
              "p." + name,
              name,
              modules.get(random.nextInt(moduleCount)).id(),
              "p.q" + random.nextInt(20) + (random.nextInt(3) == 0 ? ".r" + random.nextInt(4) : ""),
              TypeKind.CLASS,
              name + ".java",
              1,
              50,
              "d" + at % domainCount,
              "",
              SourceRole.PRODUCTION,
              false,
              Stereotype.NONE,
              name(random) + " does " + name(random),
              List.of("public"),
              List.of(),
              List.of(),
              List.of(),
              members));
    }
    Map<List<String>, Dependency> dependencies = new HashMap<>();
    for (int left = random.nextInt(types.size() * 12); left > 0; left--) {
      int from = random.nextInt(types.size());
      int to = random.nextInt(types.size());
      Dependency.Kind kind =
          from < to && random.nextInt(10) == 0 ? Dependency.Kind.EXTENDS : Dependency.Kind.FIELD;
      dependencies.put(
          List.of(types.get(from).id(), types.get(to).id()),
          new Dependency(types.get(from).id(), types.get(to).id(), List.of(kind), "F.java", 1));
    }
    return new Codebase(
        "random",
        "",
        new Coverage(1, 1, Coverage.Calls.NONE, List.of()),
        modules,
        GroupingOptions.AUTO,
        domains,
        List.of(),
        List.of(),
        List.of(),
        types,
        List.copyOf(dependencies.values()),
        Behaviour.NONE,
        List.of());
  }

  private static Member member(int index, List<CodeType> earlier, Random random) {
    List<Member.Association> holds =
        earlier.isEmpty()
            ? List.of()
            : List.of(
                new Member.Association(
                    earlier.get(random.nextInt(earlier.size())).id(), Member.Multiplicity.MANY));
    return new Member(
        "m" + index,
        index % 2 == 0 ? Member.Kind.FIELD : Member.Kind.METHOD,
        "do" + name(random),
        "",
        2,
        name(random),
        List.of(),
        List.of(),
        List.of(),
        "",
        holds);
  }

  private static String name(Random random) {
    return random
        .ints(1 + random.nextInt(5), 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining());
  }
}
