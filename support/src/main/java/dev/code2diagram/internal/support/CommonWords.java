package dev.code2diagram.internal.support;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists of words that have the same meaning in the module, package and class names of most
 * repositories.
 */
public final class CommonWords {
  static final Set<String> TOP_LEVEL_DOMAINS = words("com org net io edu gov de cn fr uk");

  /** Names of folders that contain modules but do not say what the modules are about. */
  public static final Set<String> MODULE_CONTAINERS =
      words(
          "modules module pkg subprojects projects project services apps libs lib libraries crates packages components implementations src java backend");

  /**
   * Names of files that represent their whole folder, such as {@code index.ts} and {@code mod.rs}.
   */
  public static final Set<String> INDEX_FILES = words("index init mod lib doc");

  /** Words in a module's name that say only that it is a module. */
  public static final Set<String> FILLERS = words("service module app project parent starter");

  /** Names of folders that contain a module's packages but do not say what they are about. */
  public static final Set<String> PACKAGE_CONTAINERS = words("pkg modules src source");

  /** Names that say how code is built or used, and not what it is about. */
  public static final Set<String> TECHNICAL =
      words(
          "config configs configuration client clients server event events filter filters handler handlers factory spi port ports adapter adapters application infrastructure interface interfaces type types api admin auth");

  /** Names of packages whose types only carry data for other packages. */
  public static final Set<String> DATA_CARRIERS =
      words(
          "annotations entity entities dto dtos vo pojo bean beans payload payloads mapper mappers types");

  /** Names of folders whose modules each connect the product with something else. */
  public static final Set<String> EXTENSIONS =
      words("integrations contrib plugins extras extensions addons connectors");

  public static final Set<String> UTILITIES =
      words(
          "util utils utility utilities common commons helper helpers support shared base internal misc lang exception exceptions annotation annotations constant constants enums logging reflection");

  /** Words that are too vague to be the name of a domain. */
  public static final Set<String> VAGUE =
      words(
          "util utils utility utilities common commons helper helpers support shared base internal misc other core impl main lib java kt classes v1 v2 v3 default abstract example examples");

  /**
   * Names of the layers that receive requests. Types about one subject count as a feature only if
   * one of them is in such a layer.
   */
  public static final Set<String> ENTRY_LAYERS =
      words(
          "controller controllers web rest resource resources action actions endpoint endpoints servlet servlets api ui");

  public static final Set<String> LAYERS =
      union(
          ENTRY_LAYERS,
          words(
              "service services business biz manager facade repository repositories repo dao daos mapper mappers persistence domain model models entity entities dto dtos vo bo po pojo bean beans payload"));

  /**
   * Words that often begin a class name without being its subject, such as "Abstract" and "Create".
   */
  public static final Set<String> QUALIFIERS =
      words(
          "i abstract default base simple spring jpa jdbc mongo my batis in memory new create update delete add remove get list find save edit");

  public static final Set<String> ACRONYMS =
      words(
          "ai ide lsp dom ssr sfc amqp aop aot api ast aws cli dao db dto gui id io ioc iot jaxb jpa json jwt mq acl orm os rpc sdk spi sql ui uri url vo xml yaml udp udt osgi jdbc ldap oidc saml sso oss ogm asm cas crm erp cms qos pki tui crud pty rest");

  /** Product names with unusual capitalisation, keyed by their lower-case form. */
  public static final Map<String, String> BRANDS =
      words(
              "JavaScript TypeScript MongoDB PostgreSQL MySQL SQLite GraphQL OpenTelemetry gRPC OAuth")
          .stream()
          .collect(
              Collectors.toUnmodifiableMap(
                  brand -> brand.toLowerCase(Locale.ROOT), brand -> brand));

  private static final Pattern PLURAL_WITH_ES = Pattern.compile(".+(ro|ss|x|sh|[^a]ch)es");

  private CommonWords() {}

  /**
   * Returns a rough singular of the word, which is good enough to match {@code orders} with {@code
   * Order}.
   */
  public static String singular(String word) {
    if (!word.endsWith("s")) {
      return word;
    } else if (word.endsWith("ies")
        && word.length() > 4
        && !word.matches("cookies|movies|series")) {
      return word.substring(0, word.length() - 3) + "y";
    } else if (PLURAL_WITH_ES.matcher(word).matches()) {
      return word.substring(0, word.length() - 2);
    }
    boolean isPlural =
        word.length() > 3
            && !word.endsWith("ss")
            && !word.endsWith("us")
            && !word.endsWith("is")
            && !word.equals("news");
    return isPlural ? word.substring(0, word.length() - 1) : word;
  }

  /** Returns a key that a name shares with its other spellings and with its plural. */
  public static String singularKey(String name) {
    return singular(Words.key(name));
  }

  public static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  private static Set<String> union(Set<String> a, Set<String> b) {
    return Stream.concat(a.stream(), b.stream()).collect(Collectors.toUnmodifiableSet());
  }

  public static List<String> withoutTopLevelDomain(List<String> segments) {
    return segments.size() > 1 && TOP_LEVEL_DOMAINS.contains(segments.get(0))
        ? segments.subList(1, segments.size())
        : segments;
  }

  /**
   * Returns the words of a class name that say what it is about: "order item" for JpaOrderItemsDao.
   */
  public static List<String> subjectOf(List<String> words) {
    List<String> rest = words.stream().dropWhile(QUALIFIERS::contains).toList();
    List<String> subject =
        rest.stream().takeWhile(word -> !LAYERS.contains(word) && !VAGUE.contains(word)).toList();
    return (subject.isEmpty() ? rest : subject).stream().map(CommonWords::singular).toList();
  }
}
