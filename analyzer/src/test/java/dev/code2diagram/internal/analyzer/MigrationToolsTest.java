package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each migration tool has its own order of scripts, and its own sections in them. */
class MigrationToolsTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-- +goose Down",
        "-- migrate:down",
        "# --- !Downs",
        "-- //@UNDO",
        "-- +migrate Down"
      })
  void anUndoSectionIsNotApplied(String marker) {
    Repo repo =
        new Repo(root)
            .file("db/1_pot.sql", "create table pot (id int);\n" + marker + "\ndrop table pot;");
    assertThat(tablesOf(repo)).containsExactly("pot [id]");
  }

  @Test
  void flywayOrdersItsSubfoldersByVersionAndStartsFromABaseline() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/resources/db/migration/old/V1__a.sql",
"""
create table scrap (id int);
""")
            .file(
                "src/main/resources/db/migration/new/B2__b.sql",
"""
create table pot (id int, old int);
""")
            .file(
                "src/main/resources/db/migration/later/V3__c.sql",
"""
alter table pot rename old to litres;
""");
    assertThat(tablesOf(repo)).containsExactlyInAnyOrder("pot [id, litres]");
  }

  @Test
  void aFolderForEachMigrationIsOneHistory() {
    Repo repo =
        new Repo(root)
            .file(
                "migrations/20240101_start/up.sql",
"""
create table pot (id int); create table scrap (id int);
""")
            .file(
                "migrations/20240101_start/down.sql",
"""
drop table pot;
""")
            .file(
                "migrations/20240202_glaze/up.sql",
"""
alter table pot add glaze text; drop table scrap;
""");
    assertThat(tablesOf(repo)).containsExactlyInAnyOrder("pot [id, glaze]");
  }

  @Test
  void ordinaryWordsAreColumnNamesAndEachChangeOfAStatementCounts() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/resources/db/migration/V1__a.sql",
"""
create table pot (id int, "type" int, "comment" int, depth int);
alter table pot drop column type, drop comment, alter column depth type bigint, add column glaze text;
alter table pot rename jar;
""");
    assertThat(tablesOf(repo)).containsExactlyInAnyOrder("jar [id, depth, glaze]");
  }

  @Test
  void keysHaveDefaultNamesAndMaySpanColumns() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/resources/db/migration/V1__a.sql",
"""
create table shelf (kiln int, tier int, primary key (kiln, tier));
create table probe (kiln int, tier int, primary key (kiln, tier), foreign key (kiln, tier) references shelf (kiln, tier));
create table pot (id int primary key, shelf_id int references shelf);
create table lid (pot_id int references pot);
create unique index one_lid on lid (pot_id);
alter table pot drop constraint pot_shelf_id_fkey;
""");
    assertThat(tablesOf(repo))
        .containsExactlyInAnyOrder(
            "shelf [kiln*, tier*]",
            "probe [kiln*, tier*] one-to-one shelf",
            "pot [id*, shelf_id]",
            "lid [pot_id] one-to-one pot");
  }

  @Test
  void theRowsOfADumpAndTheBodyOfAFunctionAreNoStatements() {
    Repo repo =
        new Repo(root)
            .file(
                "db/dump.sql",
"""
create table kiln (id int);
create function clean() returns void as $body$ begin; drop table kiln; end $body$;
COPY kiln (id) FROM stdin;
it's
\\.
alter table only kiln add constraint kiln_pkey primary key (id);
""");
    assertThat(tablesOf(repo)).containsExactlyInAnyOrder("kiln [id*]");
  }

  @Test
  void liquibaseFillsInPropertiesAndIncludesSubfolders() {
    Repo repo =
        new Repo(root)
            .file(
                "db/changelog/master.xml",
"""
<databaseChangeLog>
<property name="prefix" value="app_"/>
<changeSet><createTable tableName="${prefix}tray"><column name="id" type="int"/></createTable></changeSet>
<includeAll path="more"/>
</databaseChangeLog>
""")
            .file(
                "db/changelog/more/deep/one.sql",
"""
--changeset a:1
alter table app_tray add depth int
--changeset a:2
create table lid (id int)
""");
    assertThat(tablesOf(repo)).containsExactlyInAnyOrder("app_tray [id, depth]", "lid [id]");
  }

  private static List<String> tablesOf(Repo repo) {
    return repo.plain("src/main/java", "shop.Shop").analyze().tables();
  }
}
