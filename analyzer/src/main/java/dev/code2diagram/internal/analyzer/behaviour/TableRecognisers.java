package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.data.CodeMigrations;
import dev.code2diagram.internal.analyzer.frameworks.data.DieselTables;
import dev.code2diagram.internal.analyzer.frameworks.data.DjangoTables;
import dev.code2diagram.internal.analyzer.frameworks.data.DrizzleTables;
import dev.code2diagram.internal.analyzer.frameworks.data.ExposedTables;
import dev.code2diagram.internal.analyzer.frameworks.data.FieldModelTables;
import dev.code2diagram.internal.analyzer.frameworks.data.GormTables;
import dev.code2diagram.internal.analyzer.frameworks.data.KnexMigrations;
import dev.code2diagram.internal.analyzer.frameworks.data.KyselyMigrations;
import dev.code2diagram.internal.analyzer.frameworks.data.MongooseModels;
import dev.code2diagram.internal.analyzer.frameworks.data.PrismaTables;
import dev.code2diagram.internal.analyzer.frameworks.data.RoomTables;
import dev.code2diagram.internal.analyzer.frameworks.data.SchemaCalls;
import dev.code2diagram.internal.analyzer.frameworks.data.SeaOrmTables;
import dev.code2diagram.internal.analyzer.frameworks.data.SequelizeModels;
import dev.code2diagram.internal.analyzer.frameworks.data.SqlAlchemyTables;
import dev.code2diagram.internal.analyzer.frameworks.data.SqlInStrings;
import dev.code2diagram.internal.analyzer.frameworks.data.TypeOrmTables;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.model.Entity;
import java.util.List;

/**
 * Lists the libraries whose tables are read, apart from JPA and SQL scripts, which others build on.
 */
final class TableRecognisers {
  /**
   * A new library is one class and one line here. Of two that declare a table, the first is
   * believed.
   */
  private final List<Recogniser.OfTables> mappings =
      List.of(
          new RoomTables(),
          new ExposedTables(),
          new DjangoTables(),
          new SqlAlchemyTables(),
          new FieldModelTables(),
          new TypeOrmTables(),
          new PrismaTables(),
          new DrizzleTables(),
          new SequelizeModels(),
          new MongooseModels(),
          new GormTables(),
          new DieselTables(),
          new SeaOrmTables());

  /** The libraries by which code changes a schema step by step. */
  private final List<SchemaCalls> migrations =
      List.of(new KnexMigrations(), new KyselyMigrations(), new SqlInStrings());

  List<Entity> tables(RecogniserContext context) {
    return mappings.stream()
        .flatMap(recogniser -> recogniser.tables(context.restrictedTo(recogniser.libraries())))
        .toList();
  }

  /** Returns the schema that the code of each module builds. */
  List<DatabaseSchema> migrations(RecogniserContext context) {
    return CodeMigrations.replay(context, migrations);
  }
}
