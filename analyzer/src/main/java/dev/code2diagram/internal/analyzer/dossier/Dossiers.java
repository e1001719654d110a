package dev.code2diagram.internal.analyzer.dossier;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Checkout;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dossier;
import java.util.List;

/** Gathers what the site tells beyond the model. */
public final class Dossiers {
  private Dossiers() {}

  public static Dossier of(
      Repository repository,
      String outputMarker,
      List<String> excludes,
      Codebase codebase,
      Checkout checkout) {
    var recipes = new Recipes(repository, codebase);
    return new Dossier(
        checkout,
        recipes.all(),
        recipes.javaVersion(),
        new RepositoryShelf(repository, outputMarker, excludes));
  }
}
