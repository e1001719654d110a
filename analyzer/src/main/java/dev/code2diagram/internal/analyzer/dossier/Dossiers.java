package dev.code2diagram.internal.analyzer.dossier;

import dev.code2diagram.internal.analyzer.files.Findings;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.Secrets;
import dev.code2diagram.internal.analyzer.git.Checkouts;
import dev.code2diagram.internal.model.Checkout;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dossier;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Gathers what the site tells beyond the model. */
public final class Dossiers {
  private Dossiers() {}

  public static Dossier of(
      Path root,
      String outputMarker,
      List<String> excludes,
      Codebase codebase,
      Consumer<String> warn) {
    Repository repository = Repository.open(root, outputMarker, new Findings());
    var recipes = new Recipes(repository, codebase);
    Checkout found = Checkouts.of(repository, warn);
    return new Dossier(
        new Checkout(
            found.commit(),
            found.date(),
            Secrets.without(found.subject()),
            found.branch(),
            found.commitLink(),
            found.sourceLink(),
            found.changed(),
            found.history()),
        recipes.all(),
        recipes.javaVersion(),
        new RepositoryShelf(repository, outputMarker, excludes));
  }
}
