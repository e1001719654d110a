package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.OnboardingInfo;
import java.util.List;

/** Gathers what the site tells beyond the model. */
public final class OnboardingInfoReader {
  private OnboardingInfoReader() {}

  public static OnboardingInfo of(
      Repository repository,
      String outputMarker,
      List<String> excludes,
      Codebase codebase,
      GitCheckout checkout) {
    var recipes = new BuildCommandFinder(repository, codebase);
    return new OnboardingInfo(
        checkout,
        recipes.all(),
        recipes.javaVersion(),
        new FolderContent(repository, outputMarker, excludes));
  }
}
