package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads and writes are recognised for each documented persistence library. */
class StoreAccessTest {
  @TempDir Path root;

  @Test
  void aPanacheEntityIsATableAndItsOwnRepository() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Book",
                    """
            import io.quarkus.hibernate.orm.panache.PanacheEntity;
            import jakarta.persistence.Entity;

            @Entity public class Book extends PanacheEntity { public String title; }""")
                .type(
                    "shop.Books",
                    """
            class Books {
              void add(Book book) { book.persist(); }
              Object all() { return Book.listAll(); }
            }"""));
    assertThat(facts.tables()).containsExactly("book [id*, title]");
    assertThat(facts.connections())
        .containsExactly("add > system:sql via SQL: book", "all > system:sql via SQL: book");
  }

  @Test
  void aPanacheRepositoryUsesItsEntitysTable() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import jakarta.persistence.Entity;
            import jakarta.persistence.Id;
            import jakarta.persistence.Table;

            @Entity @Table(name = "orders") class Order { @Id Long id; }""")
                .type(
                    "shop.Orders",
                    """
            import io.quarkus.hibernate.orm.panache.PanacheRepository;

            class Orders implements PanacheRepository<Order> {}""")
                .type(
                    "shop.Shop",
                    """
            class Shop { Orders orders; void place(Order order) { orders.persist(order); } }"""));
    assertThat(facts.connections()).containsExactly("place > system:sql via SQL: orders");
  }

  @Test
  void aSpringDataJpaRepositoryUsesItsEntitysTable() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import jakarta.persistence.Entity;
            import jakarta.persistence.Id;
            import jakarta.persistence.Table;

            @Entity @Table(name = "orders") class Order { @Id Long id; }""")
                .type(
                    "shop.Orders",
                    """
            import java.util.List;
            import org.springframework.data.jpa.repository.JpaRepository;

            interface Orders extends JpaRepository<Order, Long> { List<Order> findByIdLessThan(long id); }""")
                .type(
                    "shop.Shop",
                    """
            class Shop {
              Orders orders;
              void place(Order order) { orders.save(order); }
              void old() { orders.findByIdLessThan(9); }
            }"""));
    assertThat(facts.connections())
        .containsExactly("place > system:sql via SQL: orders", "old > system:sql via SQL: orders");
  }

  @Test
  void aMicronautDataRepositoryUsesItsEntitysTable() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import jakarta.persistence.Entity;
            import jakarta.persistence.Id;
            import jakarta.persistence.Table;

            @Entity @Table(name = "orders") class Order { @Id Long id; }""")
                .type(
                    "shop.Orders",
                    """
            import io.micronaut.data.annotation.Repository;
            import io.micronaut.data.repository.CrudRepository;

            @Repository interface Orders extends CrudRepository<Order, Long> {}""")
                .type(
                    "shop.Shop",
                    """
            class Shop { Orders orders; void place(Order order) { orders.save(order); } }"""));
    assertThat(facts.connections()).containsExactly("place > system:sql via SQL: orders");
  }

  @Test
  void aDocumentsAnnotationTellsWhichStoreItsRepositoryUses() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Review",
                    """
            import org.springframework.data.annotation.Id;
            import org.springframework.data.mongodb.core.mapping.Document;

            @Document(collection = "reviews") class Review { @Id String id; String text; }""")
                .type(
                    "shop.Cart",
                    """
            import org.springframework.data.annotation.Id;
            import org.springframework.data.redis.core.RedisHash;

            @RedisHash("carts") class Cart { @Id String id; }""")
                .type(
                    "shop.Shop",
                    """
            import org.springframework.data.repository.CrudRepository;

            interface Reviews extends CrudRepository<Review, String> {}
            interface Carts extends CrudRepository<Cart, String> {}
            class Shop {
              void review(Reviews reviews) { reviews.findAll(); }
              void cart(Carts carts) { carts.findAll(); }
            }"""));
    assertThat(facts.tables()).containsExactly("carts [id*]", "reviews [_id*, text]");
    assertThat(facts.connections())
        .containsExactly(
            "review > system:mongodb via MongoDB: reviews", "cart > system:redis via Redis: carts");
  }

  @Test
  void anEntityManagerNamesTablesByClassAndByQuery() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import jakarta.persistence.Entity;
            import jakarta.persistence.Id;
            import jakarta.persistence.Table;

            @Entity @Table(name = "orders") class Order { @Id Long id; }""")
                .type(
                    "shop.Shop",
                    """
            import jakarta.persistence.EntityManager;

            class Shop {
              EntityManager entities;
              Order one() { return entities.find(Order.class, 1L); }
              Object all() { return entities.createQuery("select o from Order o").getResultList(); }
              void flush() { entities.flush(); }
            }"""));
    assertThat(facts.connections())
        .containsExactly("one > system:sql via SQL: orders", "all > system:sql via SQL: orders");
  }

  @Test
  void aHibernateSessionNamesTheTableOfItsArgument() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import jakarta.persistence.Entity;
            import jakarta.persistence.Id;
            import jakarta.persistence.Table;

            @Entity @Table(name = "orders") class Order { @Id Long id; }""")
                .type(
                    "shop.Shop",
                    """
            import org.hibernate.Session;

            class Shop { void place(Session session, Order order) { session.persist(order); } }"""));
    assertThat(facts.connections()).containsExactly("place > system:sql via SQL: orders");
  }

  @Test
  void jdbcAndItsTemplatesNameTheTablesOfTheirSql() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Shop",
                    """
            import java.sql.Connection;
            import java.sql.SQLException;
            import java.util.Map;
            import org.springframework.jdbc.core.JdbcTemplate;
            import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
            import org.springframework.jdbc.core.simple.JdbcClient;
            import org.springframework.r2dbc.core.DatabaseClient;

            class Shop {
              void plain(Connection db) throws SQLException { db.prepareStatement("select * from a join b on a.id = b.id"); }
              void template(JdbcTemplate db) { db.update("delete from c"); }
              void named(NamedParameterJdbcTemplate db) { db.update("update d set x = :x", Map.of("x", 1)); }
              void client(JdbcClient db) { db.sql("insert into e values (1)").update(); }
              void reactive(DatabaseClient db) { db.sql("select * from f").fetch(); }
            }"""));
    assertThat(facts.connections())
        .containsExactly(
            "plain > system:sql via SQL: a, b",
            "template > system:sql via SQL: c",
            "named > system:sql via SQL: d",
            "client > system:sql via SQL: e",
            "reactive > system:sql via SQL: f");
  }

  @Test
  void aJooqContextReachesTheDatabase() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Shop",
                    """
            import org.jooq.DSLContext;

            class Shop { void clear(DSLContext db) { db.execute("delete from orders"); } }"""));
    assertThat(facts.connections()).containsExactly("clear > system:sql via SQL: orders");
  }

  @Test
  void anAnnotatedMyBatisMapperNamesTheTablesOfEachStatement() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Orders",
                    """
            import org.apache.ibatis.annotations.Delete;
            import org.apache.ibatis.annotations.Mapper;
            import org.apache.ibatis.annotations.Select;

            @Mapper interface Orders {
              @Select("select count(*) from orders") int count();
              @Delete("delete from order_lines") void clear();
            }""")
                .type(
                    "shop.Shop",
                    """
            class Shop {
              void count(Orders orders) { orders.count(); }
              void clear(Orders orders) { orders.clear(); }
            }"""));
    assertThat(facts.connections())
        .containsExactly(
            "count > system:sql via SQL: orders", "clear > system:sql via SQL: order_lines");
  }

  @Test
  void aMapStructMapperIsNoStore() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Names",
                    """
            import org.mapstruct.Mapper;

            @Mapper interface Names { String name(Integer id); }""")
                .type(
                    "shop.Shop",
                    """
            class Shop { void show(Names names) { names.name(1); } }"""));
    assertThat(facts.systems()).isEmpty();
  }

  @Test
  void aMyBatisPlusMapperUsesItsEntitysTable() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import com.baomidou.mybatisplus.annotation.TableId;
            import com.baomidou.mybatisplus.annotation.TableName;

            @TableName("t_order") class Order { @TableId Long id; }""")
                .type(
                    "shop.Orders",
                    """
            import com.baomidou.mybatisplus.core.mapper.BaseMapper;

            interface Orders extends BaseMapper<Order> {}""")
                .type(
                    "shop.Shop",
                    """
            class Shop { void read(Orders orders) { orders.selectById(1); } }"""));
    assertThat(facts.tables()).containsExactly("t_order [id*]");
    assertThat(facts.connections()).containsExactly("read > system:sql via SQL: t_order");
  }

  @Test
  void theTemplatesOfSpringDataReachTheirOwnStores() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Shop",
                    """
            import org.springframework.data.cassandra.core.CassandraTemplate;
            import org.springframework.data.elasticsearch.core.ElasticsearchOperations;
            import org.springframework.data.mongodb.core.MongoTemplate;
            import org.springframework.data.redis.core.StringRedisTemplate;

            class Shop {
              void log(CassandraTemplate store, Object row) { store.insert(row); }
              void index(ElasticsearchOperations store, Object page) { store.save(page); }
              void keep(MongoTemplate store, Object review) { store.save(review); }
              void cache(StringRedisTemplate store) { store.opsForValue().set("a", "b"); }
            }"""));
    assertThat(facts.connections())
        .containsExactly(
            "log > system:cassandra via Cassandra:",
            "index > system:elasticsearch via Elasticsearch:",
            "keep > system:mongodb via MongoDB:",
            "cache > system:redis via Redis:");
    assertThat(facts.systems())
        .containsExactly(
            "database Cassandra", "database Elasticsearch", "database MongoDB", "cache Redis");
  }
}
