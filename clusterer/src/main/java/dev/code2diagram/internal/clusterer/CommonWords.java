package dev.code2diagram.internal.clusterer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words that mean the same in most repositories. */
final class CommonWords {
  static final Set<String> TOP_LEVEL_DOMAINS = words("com org net io edu gov de cn fr uk");

  /** Folders that hold modules without saying what they are about. */
  static final Set<String> CONTAINERS =
      words(
          "modules module subprojects projects project services apps libs lib libraries crates packages components implementations src java backend");

  /** Folders that hold a module's packages without saying what they are about. */
  static final Set<String> SHELVES = words("pkg internal modules features src");

  /** Files that stand for their folder. */
  static final Set<String> INDEXES = words("index init mod lib doc");

  /**
   * Modules that stand around a system without being part of it. Together they get one domain at
   * most.
   */
  static final Set<String> SATELLITES =
      words(
          "contrib contribs plugin plugins extras extension extensions ext addon addons integration integrations recipes sandbox incubator compatible tools");

  /** Packages that any two modules may have without being about the same thing. */
  static final Set<String> PLUMBING =
      words(
          "config configs configuration configure autoconfigure client clients server security event events filter filters handler handlers factory spi in out port ports adapter adapters application infrastructure gui messaging");

  /** Words of a module's name that say only that it is one. */
  static final Set<String> FILLERS = words("service module app project parent starter");

  static final Set<String> UTILITIES =
      words(
          "util utils utility utilities common commons helper helpers support shared base internal misc lang exception exceptions annotation annotations constant constants enums logging reflection");

  /** Words that make no name. */
  static final Set<String> VAGUE =
      words(
          "util utils utility utilities common commons helper helpers support shared base internal misc other core impl main lib java kt classes v1 v2 v3 default abstract example examples");

  /** Layers that take requests or hold the logic: a feature that has one is a real feature. */
  static final Set<String> ENTRY_LAYERS =
      words(
          "controller controllers web rest resource resources action actions endpoint endpoints servlet servlets api ui");

  static final Set<String> LAYERS =
      union(
          ENTRY_LAYERS,
          words(
              "service services business biz manager facade repository repositories repo dao daos mapper mappers persistence domain model models entity entities dto dtos vo bo po pojo bean beans payload"));

  /** Words that open a class's name without being its subject. */
  static final Set<String> QUALIFIERS =
      words(
          "i abstract default base simple jpa jdbc mongo my batis in memory new create update delete add remove get list find save edit");

  static final Set<String> ACRONYMS =
      words(
          "ai amqp aop aot api ast aws cli dao db dto gui id io ioc iot jaxb jpa json jwt mq acl orm os rpc sdk spi sql ui uri url vo xml yaml udp udt osgi jdbc ldap oidc saml sso oss ogm asm cas crm erp cms qos pki tui crud pty");

  /** Names with a spelling of their own, by their lower case. */
  static final Map<String, String> BRANDS =
      words(
              "JavaScript TypeScript MongoDB PostgreSQL MySQL SQLite GraphQL OpenTelemetry gRPC OAuth")
          .stream()
          .collect(
              Collectors.toUnmodifiableMap(
                  brand -> brand.toLowerCase(Locale.ROOT), brand -> brand));

  private CommonWords() {}

  /** Good enough to make {@code orders} and {@code Order} one word. */
  static String singular(String word) {
    if (word.endsWith("ies") && word.length() > 4) {
      return word.substring(0, word.length() - 3) + "y";
    }
    return word.length() > 3 && word.endsWith("s") && !word.matches(".*(ss|us|is)")
        ? word.substring(0, word.length() - 1)
        : word;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  private static Set<String> union(Set<String> a, Set<String> b) {
    return Stream.concat(a.stream(), b.stream()).collect(Collectors.toUnmodifiableSet());
  }

  static List<String> withoutTopLevelDomain(List<String> segments) {
    return segments.size() > 1 && TOP_LEVEL_DOMAINS.contains(segments.get(0))
        ? segments.subList(1, segments.size())
        : segments;
  }
}
