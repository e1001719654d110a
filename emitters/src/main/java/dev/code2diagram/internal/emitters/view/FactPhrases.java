package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plain statements of fact that diagrams and pages share. */
public final class FactPhrases {
  private FactPhrases() {}

  /** Such as "controller" or "abstract class". */
  public static String job(CodeType type) {
    if (!type.stereotype().isNone()) {
      return type.stereotype().label();
    }
    return type.kind() == TypeKind.CLASS && type.modifiers().contains("abstract")
        ? "abstract class"
        : English.word(type.kind());
  }

  /** Such as "120 types in 3 modules". */
  public static String size(List<CodeType> types) {
    long modules = types.stream().map(CodeType::module).distinct().count();
    long packages = types.stream().map(CodeType::packageName).distinct().count();
    String where =
        modules > 1
            ? " in " + English.count(modules, "module")
            : packages > 1 ? " in " + English.count(packages, CodeSize.container(types)) : "";
    return CodeSize.of(types) + where;
  }

  /** Such as "Uses Model and Vet. Used by Web."; empty for a domain that touches no other. */
  public static String neighbours(CodebaseIndex atlas, Domain domain) {
    List<Domain> others =
        atlas.codebase().domains().stream().filter(other -> !other.equals(domain)).toList();
    List<String> used =
        others.stream()
            .filter(other -> !atlas.uses(domain, other).isEmpty())
            .map(Domain::name)
            .toList();
    List<String> users =
        others.stream()
            .filter(other -> !atlas.uses(other, domain).isEmpty())
            .map(Domain::name)
            .toList();
    return ((used.isEmpty() ? "" : "Uses " + some(used, others.size()) + ". ")
            + (users.isEmpty() ? "" : "Used by " + some(users, others.size()) + "."))
        .strip();
  }

  private static String some(List<String> domains, int all) {
    return all > 2 && domains.size() == all ? "all other domains" : English.list(domains);
  }

  public static List<String> names(List<CodeType> types, int most) {
    return types.stream().map(CodeType::name).distinct().limit(most).toList();
  }

  /** Such as "14 of 31 dependencies shown"; empty when all are. */
  static String shown(long shown, long all, String noun) {
    return shown >= all ? "" : English.number(shown) + " of " + English.count(all, noun) + " shown";
  }

  static String caption(String... statements) {
    return Stream.of(statements)
        .filter(statement -> !statement.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** What to call a domain or package of a cycle. */
  public static String member(Codebase codebase, Cycle cycle, String member) {
    return codebase.domains().stream()
        .filter(domain -> cycle.level() == Cycle.Level.DOMAIN && domain.id().equals(member))
        .map(Domain::name)
        .findFirst()
        .orElse(member.isEmpty() ? "(default package)" : member);
  }

  /** Such as "is stored in orders and is used by 4 types"; empty when there is nothing to say. */
  public static String facts(CodebaseIndex atlas, CodeType type) {
    List<String> facts = new ArrayList<>();
    long endpoints = atlas.endpoints(List.of(type));
    if (endpoints > 0) {
      facts.add("serves " + English.count(endpoints, "endpoint"));
    }
    atlas.codebase().behaviour().entities().stream()
        .filter(entity -> type.id().equals(entity.type()))
        .limit(1)
        .forEach(entity -> facts.add("is stored in " + entity.table()));
    if (atlas.users(type) > 0) {
      List<String> users =
          names(
              atlas.usesOf(type).stream()
                  .map(use -> use.from())
                  .sorted(Comparator.comparingDouble(user -> -atlas.rank(user)))
                  .toList(),
              2);
      facts.add(
          "is used by "
              + (users.size() == atlas.users(type)
                  ? English.list(users)
                  : English.count(
                          atlas.users(type),
                          type.language().isOrganisedInFiles() ? "other" : "type")
                      + (facts.isEmpty() && !users.isEmpty() ? ", such as " + users.get(0) : "")));
    }
    if (facts.isEmpty() && !atlas.usesBy(type).isEmpty()) {
      facts.add(
          "builds on "
              + English.list(atlas.usesBy(type).stream().map(use -> use.to().name()).toList(), 3));
    }
    return English.list(facts);
  }
}
