package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of mapped classes, where each mapper has its own rules for names. */
class MappedTablesTest {
  @TempDir Path root;

  @Test
  void roomUsesTheNamesThatAreWritten() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/kotlin/shop/Rows.kt",
"""
package shop
import androidx.room.*
@Entity(tableName = "pots")
data class PotRow(@PrimaryKey val id: Long, @ColumnInfo(name = "pot_name") val name: String, @Ignore val shown: Boolean)
@Entity data class Kiln(@PrimaryKey val kilnId: Long)
""");
    assertThat(repo.analyze().tables())
        .containsExactlyInAnyOrder("pots [id*, pot_name]", "Kiln [kilnId*]");
  }

  @Test
  void djangoNamesTablesAfterTheirApplication() {
    Repo repo =
        new Repo(root)
            .file(
                "requirements.txt",
"""
django
""")
            .file(
                "shop/__init__.py",
"""

""")
            .file(
                "shop/models.py",
"""
from django.db import models
class Stamped(models.Model):
    created = models.DateTimeField()
    class Meta:
        abstract = True
class Kiln(Stamped):
    code = models.CharField(primary_key=True, db_column="kiln_code")
    class Meta:
        db_table = "ovens"
class FiredPot(Stamped):
    kiln = models.ForeignKey("Kiln", models.CASCADE)
    objects = models.Manager()
class Vase(FiredPot):
    height = models.IntegerField()
""");
    assertThat(repo.analyze().tables())
        .containsExactlyInAnyOrder(
            "ovens [created, kiln_code*]",
            "shop_firedpot [id*, created, kiln_id] many-to-one ovens",
            "shop_vase [firedpot_ptr_id*, height] one-to-one shop_firedpot");
  }

  @Test
  void sqlAlchemyAndSqlModelMapTheirClasses() {
    Repo repo =
        new Repo(root)
            .file(
                "requirements.txt",
"""
sqlalchemy
sqlmodel
""")
            .file(
                "shop/__init__.py",
"""

""")
            .file(
                "shop/models.py",
"""
from sqlalchemy import Column, ForeignKey, Integer
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship
from sqlmodel import Field, SQLModel
class Base(DeclarativeBase): pass
class Pot(Base):
    __tablename__ = "pots"
    id = Column(Integer, primary_key=True)
    name: Mapped[str]
    kiln_ref: Mapped[int] = mapped_column("kiln_id", ForeignKey("kiln.id"))
    kiln: Mapped["Kiln"] = relationship()
class KilnBase(SQLModel):
    heat: int
class Kiln(KilnBase, table=True):
    id: int = Field(primary_key=True)
""");
    assertThat(repo.analyze().tables())
        .containsExactlyInAnyOrder(
            "pots [id*, name, kiln_id] many-to-one kiln", "kiln [heat, id*]");
  }

  @Test
  void typeOrmMapsItsDecoratedClasses() {
    Repo repo =
        new Repo(root)
            .file(
                "package.json",
"""
{"name": "shop", "dependencies": {"typeorm": "1"}}
""")
            .file(
                "src/rows.ts",
"""
import { Column, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
@Entity('kilns') export class Kiln { @PrimaryGeneratedColumn() id: number; }
@Entity() export class FiredPot {
  @PrimaryGeneratedColumn() id: number;
  @Column({ name: 'glaze_name' }) glaze: string;
  @ManyToOne(() => Kiln) kiln: Kiln;
  shown: boolean;
}
""");
    assertThat(repo.analyze().tables())
        .containsExactlyInAnyOrder(
            "kilns [id*]", "fired_pot [id*, glaze_name, kilnId] many-to-one kilns");
  }

  @ParameterizedTest
  @CsvSource({
    "org.springframework.boot.SpringApplication, 'fired_pot [id*, homeurl, glaze_name, kiln_kiln_no]', stock_kiln",
    "java.util.List, 'firedpot [id*, homeurl, glazename, kiln_kilnno]', stockkiln",
  })
  void onlySpringBootWritesCamelCaseWithUnderscores(String imported, String pot, String kiln) {
    Repo repo =
        new Repo(root)
            .type("shop.Main", "import " + imported + "; class Main { " + imported + " field; }")
            .type(
                "shop.StockKiln",
                "import jakarta.persistence.*; @Entity class StockKiln { @Id long kilnNo; }")
            .type(
                "shop.Pot",
                "import jakarta.persistence.*; @Entity @Table(name = \"FiredPot\") class Pot { @Id long id; String homeURL; @Column(name = \"glazeName\") String glaze; @ManyToOne StockKiln kiln; }");
    assertThat(repo.analyze().tables()).contains(pot + " many-to-one " + kiln);
  }

  @Test
  void relationsPutTheirKeysWhereJpaDoes() {
    Repo repo =
        new Repo(root)
            .type(
                "shop.Sale",
                "import jakarta.persistence.*; import java.util.List; @Entity class Sale { @Id long id; @OneToMany @JoinColumn(name = \"sale_id\") List<Line> lines; }")
            .type("shop.Line", "import jakarta.persistence.*; @Entity class Line { @Id long id; }")
            .type(
                "shop.Receipt",
                "import jakarta.persistence.*; @Entity class Receipt { @Id long id; @MapsId @OneToOne Sale sale; }");
    assertThat(repo.analyze().tables())
        .containsExactly(
            "line [id*, sale_id]",
            "receipt [sale_id*] one-to-one sale",
            "sale [id*] one-to-many line");
  }
}
