package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each known database, cache and broker is found by its library, setting and container image. */
class ExternalSystemsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "org.postgresql:postgresql, database PostgreSQL",
    "com.mysql:mysql-connector-j, database MySQL",
    "org.mariadb.jdbc:mariadb-java-client, database MariaDB",
    "com.oracle.database.jdbc:ojdbc11, database Oracle",
    "com.microsoft.sqlserver:mssql-jdbc, database SQL Server",
    "org.xerial:sqlite-jdbc, database SQLite",
    "com.h2database:h2, database H2",
    "org.hsqldb:hsqldb, database HSQLDB",
  })
  void aDriverNamesItsSystemWhenTheCodeUsesWhatLoadsIt(String library, String system) {
    Repo repo =
        withLibrary(library).file("src/main/resources/application.properties", "server.port=80");
    assertThat(systems(repo)).isEmpty();
    repo.type("shop.Store", "import javax.sql.DataSource; class Store { DataSource source; }");
    assertThat(systems(repo)).containsExactly(system);
  }

  @ParameterizedTest
  @CsvSource({
    "com.mongodb.client.MongoClient, database MongoDB",
    "co.elastic.clients.elasticsearch.ElasticsearchClient, database Elasticsearch",
    "org.springframework.data.cassandra.core.CassandraTemplate, database Cassandra",
    "org.neo4j.driver.Driver, database Neo4j",
    "redis.clients.jedis.Jedis, cache Redis",
    "net.spy.memcached.MemcachedClient, cache Memcached",
    "org.apache.kafka.clients.producer.Producer, broker Kafka",
    "com.rabbitmq.client.Channel, broker RabbitMQ",
    "org.apache.activemq.ActiveMQConnectionFactory, broker ActiveMQ",
    "software.amazon.awssdk.services.sqs.SqsClient, broker Amazon SQS",
  })
  void anApplicationsImportOfAClientNamesItsSystem(String client, String system) {
    String field = client.substring(client.lastIndexOf('.') + 1) + " client;";
    Repo repo =
        new Repo(root)
            .file("src/main/resources/application.properties", "server.port=80")
            .type("shop.Store", "import " + client + "; class Store { " + field + " }");
    assertThat(systems(repo)).containsExactly(system);
  }

  @ParameterizedTest
  @CsvSource({
    "spring.datasource.url=jdbc:postgresql://db/shop, database PostgreSQL",
    "quarkus.datasource.db-kind=mysql, database MySQL",
    "spring.datasource.url=jdbc:mariadb://db/shop, database MariaDB",
    "spring.datasource.url=jdbc:oracle:thin:@db:1521/shop, database Oracle",
    "spring.datasource.url=jdbc:sqlserver://db, database SQL Server",
    "spring.datasource.url=jdbc:sqlite:shop.db, database SQLite",
    "spring.datasource.url=jdbc:h2:mem:shop, database H2",
    "spring.datasource.url=jdbc:hsqldb:mem:shop, database HSQLDB",
    "spring.data.mongodb.uri=mongodb://db/shop, database MongoDB",
    "spring.elasticsearch.uris=http://search:9200, database Elasticsearch",
    "spring.cassandra.keyspace-name=shop, database Cassandra",
    "spring.neo4j.uri=bolt://db, database Neo4j",
    "spring.data.redis.host=cache, cache Redis",
    "shop.memcached.servers=cache:11211, cache Memcached",
    "spring.kafka.bootstrap-servers=broker:9092, broker Kafka",
    "spring.rabbitmq.host=broker, broker RabbitMQ",
    "spring.artemis.mode=native, broker ActiveMQ",
    "spring.cloud.aws.sqs.region=eu-west-1, broker Amazon SQS",
  })
  void aSettingNamesItsSystem(String setting, String system) {
    assertThat(systems(new Repo(root).file("src/main/resources/application.properties", setting)))
        .containsExactly(system);
  }

  @ParameterizedTest
  @CsvSource({
    "postgres:16, database PostgreSQL",
    "mysql:8, database MySQL",
    "mariadb:11, database MariaDB",
    "gvenzl/oracle-free, database Oracle",
    "microsoft/mssql-server-linux, database SQL Server",
    "mongo:7, database MongoDB",
    "opensearchproject/opensearch:2, database Elasticsearch",
    "cassandra:5, database Cassandra",
    "neo4j:5, database Neo4j",
    "valkey/valkey:8, cache Redis",
    "memcached:1, cache Memcached",
    "confluentinc/cp-kafka:7.6.0, broker Kafka",
    "rabbitmq:4, broker RabbitMQ",
    "apache/activemq-artemis, broker ActiveMQ",
  })
  void aComposeImageNamesItsSystem(String image, String system) {
    assertThat(
            systems(
                new Repo(root).file("compose.yaml", "services:\n  store:\n    image: " + image)))
        .containsExactly(system);
  }

  @Test
  void aLibraryThatOnlySupportsADatabaseDoesNotTalkToIt() {
    assertThat(systems(withLibrary("org.postgresql:postgresql"))).isEmpty();
  }

  @Test
  void relationalDatabasesOfSeveralProfilesAreAlternatives() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/resources/application.properties",
                "spring.datasource.url=jdbc:h2:mem:shop")
            .file(
                "src/main/resources/application-prod.properties",
                "spring.datasource.url=jdbc:mysql://db/shop");
    assertThat(systems(repo)).containsExactly("database H2 or MySQL");
  }

  private Repo withLibrary(String coordinates) {
    String[] parts = coordinates.split(":", -1);
    return new Repo(root)
        .pom(
            ".",
            "shop",
            "<dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId></dependency></dependencies>"
                .formatted(parts[0], parts[1]));
  }

  private static List<String> systems(Repo repo) {
    return RuntimeFacts.of(repo.plain("src/main/java", "shop.Shop")).systems();
  }
}
