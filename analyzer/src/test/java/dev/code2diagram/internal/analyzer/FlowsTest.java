package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a flow follows the calls from one entry point. */
class FlowsTest {
  private static final String GATEWAYS =
      "import org.springframework.beans.factory.annotation.Qualifier; import org.springframework.stereotype.Component; interface Pay { void pay(); } class Card implements Pay { public void pay() {} } @Component(\"bank\") class Transfer implements Pay { public void pay() {} }";

  @TempDir Path root;

  private List<String> flow(String types) {
    var repo = new Repo(root).type("a.Start", types);
    repo.onlyFlow = "Start#run";
    return repo.analyze().flow("Start.run");
  }

  @Test
  void anInjectedInterfaceLeadsToItsSoleOrQualifiedImplementation() {
    assertThat(
            flow(
                GATEWAYS
                    + "interface Log { void log(); } class FileLog implements Log { public void log() {} }"
                    + "class Start { Log log; Pay one; Pay any; Start(@Qualifier(\"bank\") Pay one) {} void run() { log.log(); one.pay(); any.pay(); } }"))
        .containsExactly(
            "call FileLog.log", "call Transfer.pay", "call Card.pay one of 2 implementations");
  }

  @Test
  void aTemplateMethodCallsBackIntoItsSubclass() {
    assertThat(
            flow(
                "abstract class Job { void go() { step(); } abstract void step(); } class A extends Job { void step() {} } class B extends Job { void step() {} } class Start { void run() { new B().go(); } }"))
        .containsExactly("call Job.go", " call B.step");
  }

  @Test
  void recursionAndRepeatedCallsAreExpandedOnceAndThenMarked() {
    assertThat(
            flow(
                "class Start { void run() { walk(); walk(); } void walk() { leaf(); walk(); } void leaf() {} }"))
        .containsExactly(
            "call Start.walk",
            " call Start.leaf",
            " call Start.walk recursion",
            "call Start.walk as before");
  }

  @Test
  void stepsComeInExecutionOrderInsideTheirBranchesAndLoops() {
    assertThat(
            flow(
                """
        class Start {
          int x; int getX() { return x; } int a() { return 1; } int b(int i) { return 2; } void c() {}
          void run() {
            b(a() + getX());
            if (x < 0) { return; }
            while (x > 1) { switch (x) { case 1: case 2: a(); break; default: c(); } }
            try { c(); } catch (RuntimeException e) { throw new IllegalStateException(e); }
          }
        }"""))
        .containsExactly(
            "call Start.a",
            "call Start.b",
            "[unless x < 0] [while x > 1] [x is 1, 2] call Start.a",
            "[unless x < 0] [while x > 1] [otherwise] call Start.c",
            "[unless x < 0] call Start.c",
            "[unless x < 0] [on RuntimeException] throw IllegalStateException.<init>");
  }

  @Test
  void aThrowThatACallerCatchesIsMarked() {
    assertThat(
            flow(
                "class Gone extends RuntimeException {} class Start { void run() { try { a(); } catch (RuntimeException e) {} throw new Gone(); } void a() { throw new Gone(); } }"))
        .containsExactly("call Start.a", " throw Gone.<init> caught", "throw Gone.<init>");
  }

  @Test
  void aRepositorysHandWrittenFragmentIsFollowed() {
    assertThat(
            flow(
                "import org.springframework.data.jpa.repository.JpaRepository; import org.springframework.jdbc.core.JdbcTemplate; interface Custom { void purge(); } class CustomImpl implements Custom { JdbcTemplate db; public void purge() { db.update(\"delete from audit\"); } } interface Users extends JpaRepository<Start, Long>, Custom {} class Start { Users users; void run() { users.purge(); } }"))
        .containsExactly("call CustomImpl.purge", " store JdbcTemplate.update audit");
  }

  @Test
  void aMessageReachesTheListenerOfAnotherService() {
    Repo.Result result =
        new Repo(root)
            .pom("shop", "shop", "")
            .pom("mail", "mail", "")
            .type(
                "shop/src/main/java",
                "a.Web",
                "import org.springframework.kafka.core.KafkaTemplate; import org.springframework.web.bind.annotation.PostMapping; import org.springframework.web.bind.annotation.RestController; @RestController class Web { KafkaTemplate<String, String> kafka; @PostMapping(\"/buy\") void buy() { kafka.send(\"sold\", \"x\"); } }")
            .type(
                "mail/src/main/java",
                "b.Mailer",
                "import org.springframework.jdbc.core.JdbcTemplate; import org.springframework.kafka.annotation.KafkaListener; class Mailer { JdbcTemplate db; @KafkaListener(topics = \"sold\") void on(String m) { db.update(\"insert into outbox values (?)\", m); } }")
            .analyze();
    assertThat(result.flow("POST /buy"))
        .containsExactly(
            "remote KafkaTemplate.send sold",
            "event Mailer.on sold",
            " store JdbcTemplate.update outbox");
    assertThat(result.behaviour().connections())
        .extracting(ModuleConnection::from, ModuleConnection::to, ModuleConnection::via)
        .contains(tuple("shop", "mail", "Kafka"));
    assertThat(result.behaviour().systems())
        .extracting(OutsideSystem::name, OutsideSystem::topics)
        .containsExactly(tuple("Kafka", List.of("sold")), tuple("SQL database", List.of()));
  }

  @Test
  void aMapperStatementNamesItsTables() {
    new Repo(root)
        .file(
            "src/main/resources/OrderMapper.xml",
            "<!DOCTYPE mapper SYSTEM \"absent.dtd\"><mapper namespace=\"a.Orders\"><select id=\"find\">select * from orders <if>join `line` l</if> for update</select></mapper>");
    assertThat(
            flow(
                "interface Orders { void find(); } class Start { Orders orders; void run() { orders.find(); } }"))
        .containsExactly("store Orders.find orders, line");
  }

  @Test
  void anAmbiguousNameListsItsCandidates() {
    assertThatThrownBy(() -> flow("class Start { void run() {} void run(int i) {} }"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.Start#run() and a.Start#run(int)");
  }

  @Test
  void aLongFlowLosesItsDeepCallsButNotTheWayToTheStore(@TempDir Path folder) {
    String helpers =
        IntStream.range(0, 700)
            .mapToObj(at -> "void help" + at + "() { System.gc(); }")
            .collect(Collectors.joining());
    String calls =
        IntStream.range(0, 700).mapToObj(at -> "help" + at + "();").collect(Collectors.joining());
    Repo.Result result =
        new Repo(folder)
            .type(
                "a.Job",
                """
     import org.springframework.jdbc.core.JdbcTemplate;
     import org.springframework.scheduling.annotation.Scheduled;
     class Job {
       JdbcTemplate jdbc;
       @Scheduled void run() { first(); }
       void first() { second(); }
       void second() { %s third(); }
       void third() { jdbc.update("delete from jobs"); }
       %s
     }"""
                    .formatted(calls, helpers))
            .analyze();

    assertThat(result.flow("Job.run"))
        .containsExactly(
            "call Job.first",
            " call Job.second",
            "  call Job.third",
            "   store JdbcTemplate.update jobs");
    assertThat(result.behaviour().flows().get(0).truncated()).isTrue();
  }

  @Test
  void aStepSaysWhichColumnsItSetsAndByWhichItPicksRows() {
    Repo repo = new Repo(root);
    repo.file("go.mod", "module example.org/notes\nrequire github.com/lib/pq v1.0.0\n")
        .file(
            "main.go",
            """
            package main

            import (
              "database/sql"
              _ "github.com/lib/pq"
            )

            func main() {
              db, _ := sql.Open("postgres", "")
              work(db)
            }

            func work(db *sql.DB) {
              db.Exec("INSERT INTO notes (title, body) VALUES ($1, $2)")
              db.Exec("UPDATE notes SET title = $1, seen = 'a, b = c' WHERE id = $2 AND kind = 'x = ?'")
              db.Exec("DELETE FROM notes WHERE owner_id = $1")
              db.Exec("INSERT INTO notes (id) VALUES ($1) ON CONFLICT (id) DO UPDATE SET seen = 1")
            }
            """);

    assertThat(repo.analyze().behaviour().flows().get(0).steps())
        .filteredOn(step -> step.kind() == Flow.Kind.STORE)
        .extracting(Flow.Step::statement)
        .containsExactly(
            new Flow.Statement(Flow.Statement.Verb.INSERT, List.of("title", "body"), List.of()),
            new Flow.Statement(Flow.Statement.Verb.UPDATE, List.of("title", "seen"), List.of("id")),
            new Flow.Statement(Flow.Statement.Verb.DELETE, List.of(), List.of("owner_id")),
            null);
  }
}
