package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.model.OutsideSystem;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Databases, caches and brokers, and how libraries, settings and container images betray them. */
public final class Technologies {
  /** The id of all relational databases, which one program's code does not tell apart. */
  public static final String SQL = "sql";

  /** What it is called when nothing says which it is. */
  public static final String ANY_SQL = "SQL database";

  /** The id of the broker behind an API that serves any. */
  public static final String ANY_BROKER = "messaging";

  /**
   * One product.
   *
   * @param library matches {@code group:artifact}
   * @param setting found in {@code key=value}
   * @param image matches an image's name without registry and tag
   */
  public record Technology(
      String id,
      String name,
      OutsideSystem.Kind kind,
      Pattern library,
      Pattern setting,
      Pattern image) {}

  public static final List<Technology> ALL =
      List.of(
          database(
              SQL,
              "PostgreSQL",
              ".*:(r2dbc-|quarkus-jdbc-)?postgresql",
              "(jdbc|r2dbc):postgres|db-kind=postgres",
              "postgres(ql)?|postgis"),
          database(
              SQL,
              "MySQL",
              ".*:(mysql-connector.*|quarkus-jdbc-mysql)",
              "(jdbc|r2dbc):mysql|db-kind=mysql",
              "mysql(-server)?"),
          database(SQL, "MariaDB", ".*:mariadb-java-client", "jdbc:mariadb", "mariadb"),
          database(SQL, "Oracle", ".*:ojdbc\\d*", "jdbc:oracle", "oracle-(xe|free)"),
          database(SQL, "SQL Server", ".*:mssql-jdbc", "jdbc:sqlserver", "mssql.*"),
          database(SQL, "SQLite", ".*:sqlite-jdbc", "jdbc:sqlite", ""),
          database(SQL, "H2", "com.h2database:h2", "(jdbc|r2dbc):h2", ""),
          database(SQL, "HSQLDB", ".*:hsqldb", "jdbc:hsqldb", ""),
          database(
              "mongodb",
              "MongoDB",
              ".*:.*(mongodb|mongo-java-driver).*",
              "\\.mongodb\\.|mongodb(\\+srv)?://",
              "mongo(db)?|.*-mongodb"),
          database(
              "elasticsearch",
              "Elasticsearch",
              ".*:.*(elasticsearch|opensearch).*",
              "\\.elasticsearch\\.",
              "elasticsearch|opensearch"),
          database("cassandra", "Cassandra", ".*:.*cassandra.*", "\\.cassandra\\.", "cassandra"),
          database("neo4j", "Neo4j", ".*:.*neo4j.*", "\\.neo4j\\.", "neo4j"),
          of(
              "redis",
              "Redis",
              OutsideSystem.Kind.CACHE,
              ".*:(.*-redis.*|jedis|lettuce-core|redisson.*)",
              "\\.redis\\.(host|url|cluster|sentinel)|rediss?://",
              "redis|valkey"),
          of(
              "memcached",
              "Memcached",
              OutsideSystem.Kind.CACHE,
              ".*:.*memcached.*",
              "\\.memcached\\.",
              "memcached"),
          of(
              "kafka",
              "Kafka",
              OutsideSystem.Kind.BROKER,
              ".*:(.*-kafka|kafka-clients|kafka-streams)",
              "kafka\\..*bootstrap",
              "(cp-)?kafka|redpanda"),
          of(
              "rabbitmq",
              "RabbitMQ",
              OutsideSystem.Kind.BROKER,
              ".*:(.*-amqp|.*-rabbit(mq)?|amqp-client)",
              "\\.rabbitmq\\.|amqps?://",
              "rabbitmq"),
          of(
              "jms",
              "JMS",
              OutsideSystem.Kind.BROKER,
              ".*:(spring-jms|.*activemq.*|.*artemis.*)",
              "\\.(activemq|artemis)\\.",
              "activemq.*|artemis"),
          of("sqs", "Amazon SQS", OutsideSystem.Kind.BROKER, ".*:(.*-)?sqs", "\\.sqs\\.", ""),
          of(ANY_BROKER, "Message broker", OutsideSystem.Kind.BROKER, "", "(?!)", ""));

  private Technologies() {}

  /** The store whose name is part of a class's qualified name; else a relational database. */
  static String storeNamedIn(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Stream.of("elasticsearch", "redis", "cassandra", "neo4j")
        .filter(lower::contains)
        .findFirst()
        .orElse(lower.contains("mongo") ? "mongodb" : SQL);
  }

  private static Technology database(
      String id, String name, String library, String setting, String image) {
    return of(id, name, OutsideSystem.Kind.DATABASE, library, setting, image);
  }

  private static Technology of(
      String id,
      String name,
      OutsideSystem.Kind kind,
      String library,
      String setting,
      String image) {
    return new Technology(
        id, name, kind, Pattern.compile(library), Pattern.compile(setting), Pattern.compile(image));
  }
}
