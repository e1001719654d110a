package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.frameworks.Technologies;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The databases, caches and brokers that servers talk to, by the drivers that they need and import.
 */
final class Stores {

  /** What talks to whichever relational database the project has. */
  private static final String MAPPERS =
      "(flask.)?sqlalchemy|sqlmodel|peewee|tortoise|django.db|typeorm|@nestjs/typeorm|@prisma/client|sequelize|knex|kysely|drizzle-orm|database/sql|gorm.io/gorm|github.com/(jinzhu/gorm|jmoiron/sqlx)|sqlx|diesel|sea.orm";

  /** The product's name, and its drivers in npm, PyPI, Go and Cargo. */
  private static final Map<String, String> DRIVERS =
      Map.of(
          "PostgreSQL",
              "pg|postgres|psycopg[\\w-]*|asyncpg|github.com/(lib/pq|jackc/pgx)|gorm.io/driver/postgres|tokio.postgres",
          "MySQL",
              "mysql2?|mysqlclient|pymysql|aiomysql|github.com/go-sql-driver/mysql|gorm.io/driver/mysql",
          "SQLite",
              "(better-)?sqlite3|aiosqlite|github.com/mattn/go-sqlite3|modernc.org/sqlite|gorm.io/driver/sqlite|rusqlite",
          "MongoDB",
              "mongodb|(@nestjs/)?mongoose|pymongo|motor|beanie|mongoengine|go.mongodb.org/mongo-driver",
          "Elasticsearch", "(@elastic/)?elasticsearch|github.com/elastic/go-elasticsearch",
          "Redis", "(io)?redis|github.com/(go-redis/redis|redis/go-redis|gomodule/redigo)",
          "Kafka",
              "kafkajs|aiokafka|kafka(-python)?|confluent.kafka|github.com/(segmentio/kafka-go|(ibm|shopify)/sarama)|rdkafka",
          "RabbitMQ", "amqplib|(aio.)?pika|github.com/(streadway/amqp|rabbitmq/amqp091-go)|lapin");

  private static final Pattern SQL_LIBRARY = library(MAPPERS);

  final List<RuntimeConnection> connections = new ArrayList<>();

  private final Map<Technologies.Technology, Pattern> drivers = new LinkedHashMap<>();
  private final Map<String, OutsideSystem> systems = new TreeMap<>();

  /**
   * A library that merely supports a product does not talk to it, so these are an application's
   * files.
   */
  Stores(
      Repository repository,
      List<Source> sources,
      Function<Source, Resolver> resolvers,
      Catalogue catalogue) {
    Technologies.ALL.forEach(
        product ->
            Optional.ofNullable(DRIVERS.get(product.name()))
                .ifPresent(names -> drivers.put(product, library(names))));
    List<Source> files =
        sources.stream()
            .filter(file -> file.role == SourceRole.PRODUCTION && !file.facts.generated())
            .toList();
    files.stream()
        .map(file -> file.project)
        .distinct()
        .forEach(project -> readNeeds(repository, project));
    files.forEach(
        file -> readImports(file, resolvers.apply(file), catalogue.typeOf(file.symbol(""))));
  }

  /** With those that are known already, from Compose files or the JVM's code. */
  List<OutsideSystem> addedTo(List<OutsideSystem> known) {
    Map<String, OutsideSystem> all = new TreeMap<>();
    Stream.concat(known.stream(), systems.values().stream())
        .forEach(system -> all.merge(system.id(), system, Stores::joined));
    return List.copyOf(all.values());
  }

  private void readNeeds(Repository repository, Project project) {
    for (String need : project.needs.keySet()) {
      productOf(need)
          .ifPresent(
              product ->
                  sight(
                      product.id(),
                      product.name(),
                      product.kind(),
                      placeOf(need, repository, project)));
    }
  }

  private static Evidence placeOf(String need, Repository repository, Project project) {
    Pattern naming =
        Pattern.compile("(.*[^\\w-])?" + Pattern.quote(Types.hyphenated(need)) + "([^\\w-].*)?");
    long before =
        repository
            .text(project.manifestFile, null)
            .orElse("")
            .lines()
            .takeWhile(line -> !naming.matcher(Types.hyphenated(line)).matches())
            .count();
    return new Evidence("", project.manifestFile, (int) before + 1);
  }

  private void readImports(Source file, Resolver resolver, String type) {
    Set<String> seen = new HashSet<>();
    for (Facts.Import imported : file.facts.imports()) {
      Optional<Technologies.Technology> product = productOf(imported.source());
      String id = product.map(Technologies.Technology::id).orElse(Technologies.SQL);
      if ((product.isPresent() || SQL_LIBRARY.matcher(imported.source()).matches())
          && isLibrary(file, resolver, imported)
          && seen.add(id)) {
        String name = product.map(Technologies.Technology::name).orElse(Technologies.ANY_SQL);
        sight(
            id,
            name,
            product.map(Technologies.Technology::kind).orElse(OutsideSystem.Kind.DATABASE),
            new Evidence(type, file.path, imported.line()));
        connections.add(
            new RuntimeConnection(
                file.project.id,
                RuntimeConnection.SYSTEM + id,
                id.equals(Technologies.SQL) ? "SQL" : name,
                "",
                type,
                file.path,
                imported.line()));
      }
    }
  }

  /** The repository may have a {@code postgres} module of its own. */
  private static boolean isLibrary(Source file, Resolver resolver, Facts.Import imported) {
    return !imported.name().equals(RustReader.MODULE)
        && resolver.imported(file, imported).isEmpty();
  }

  private Optional<Technologies.Technology> productOf(String library) {
    return drivers.entrySet().stream()
        .filter(driver -> driver.getValue().matcher(library).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void sight(String id, String name, OutsideSystem.Kind kind, Evidence place) {
    systems.merge(
        id,
        new OutsideSystem(RuntimeConnection.SYSTEM + id, name, kind, List.of(), List.of(place)),
        Stores::joined);
  }

  /** Several relational databases are alternatives. */
  private static OutsideSystem joined(OutsideSystem first, OutsideSystem second) {
    List<String> names =
        Stream.of(first, second)
            .flatMap(system -> Stream.of(system.name().split(", | or ", -1)))
            .filter(name -> !name.equals(Technologies.ANY_SQL))
            .distinct()
            .sorted()
            .toList();
    return new OutsideSystem(
        first.id(),
        names.isEmpty() ? first.name() : English.either(names),
        first.kind(),
        first.topics(),
        Stream.concat(first.evidence().stream(), second.evidence().stream())
            .limit(OutsideSystem.MOST_EVIDENCE)
            .toList());
  }

  /** Also matches what lies inside one of these. */
  private static Pattern library(String names) {
    return Pattern.compile("(?i)(" + names + ")([/.].*)?");
  }
}
