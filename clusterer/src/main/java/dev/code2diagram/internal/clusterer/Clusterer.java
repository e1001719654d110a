package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The recipe, top to bottom: scope, one tree, units, features, foundation, merging, names. */
public final class Clusterer {
  private static final List<Accent> ACCENTS = List.of(Accent.values());

  private Clusterer() {}

  /**
   * The codebase with domains. Every production type is in exactly one; other types are in none.
   */
  public static Codebase cluster(Codebase codebase, GroupBy groupBy) {
    Graph graph = Graph.of(codebase, Addresses.of(codebase, inScope(codebase), groupBy));
    List<Unit> units = Layers.regroup(Units.of(graph, groupBy), graph, groupBy);
    List<Group> groups = Merging.merge(Foundation.gather(units, graph), graph);
    return named(codebase, groups, graph);
  }

  private static List<CodeType> inScope(Codebase codebase) {
    List<CodeType> all = codebase.types().stream().filter(CodeType::topLevel).toList();
    List<CodeType> production =
        all.stream().filter(type -> type.role() == Role.PRODUCTION).toList();
    // Someone who points us at nothing but examples wants to see the examples.
    return production.isEmpty() ? all : production;
  }

  private static Codebase named(Codebase codebase, List<Group> groups, Graph graph) {
    List<String> names = new Names(codebase, graph).of(groups);
    List<Domain> domains = new ArrayList<>();
    Map<String, String> domainByType = new HashMap<>();
    Set<String> ids = new HashSet<>();
    for (int at = 0; at < groups.size(); at++) {
      String slug = slug(names.get(at));
      String id = slug;
      for (int suffix = 2; !ids.add(id); suffix++) {
        id = slug + "-" + suffix;
      }
      domains.add(
          new Domain(
              id, names.get(at), ACCENTS.get(at), Descriptions.of(groups.get(at), codebase)));
      for (Item item : groups.get(at).items()) {
        domainByType.put(item.type().id(), id);
      }
    }
    return codebase.withDomains(domains, domainByType);
  }

  private static String slug(String name) {
    String plain =
        java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "");
    String slug =
        plain
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^(.{60}).*", "$1")
            .replaceAll("^-|-$", "");
    return slug.isEmpty() ? "domain" : slug;
  }
}
