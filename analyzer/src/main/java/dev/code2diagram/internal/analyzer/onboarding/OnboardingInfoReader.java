package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.support.Workers;
import java.util.List;
import java.util.function.Supplier;

/** Gathers what the site shows besides the model: build commands, documents and git history. */
public final class OnboardingInfoReader {
  private OnboardingInfoReader() {}

  /** Returns only the repository's documents and sources. */
  public static RepositoryContent contentOf(
      Repository repository, String outputMarker, List<String> excludes, Codebase codebase) {
    return new FolderContent(repository, outputMarker, excludes, codebase.behaviour());
  }

  public static OnboardingInfo of(
      Repository repository,
      String outputMarker,
      List<String> excludes,
      Codebase codebase,
      GitCheckout checkout) {
    var content = new FolderContent(repository, outputMarker, excludes, codebase.behaviour());
    // A file that is only searched for quotes is no loss if it cannot be read, so it is not
    // reported.
    Repository searched = repository.withFreshLog();
    Supplier<List<Diagnostic>> unlistedSettings =
        Workers.startInBackground(() -> UnlistedSettings.of(searched, codebase));
    var documents =
        new AuthorsDocuments(
            contentOf(searched, outputMarker, excludes, codebase), searched.diagnostics());
    var derived = new BuildCommandFinder(repository, codebase);
    return new OnboardingInfo(
        checkout,
        CommandPrecedence.merge(
            new DocumentedCommands(repository, documents.ofGuides()),
            documents.onRunning(),
            new TaskRunnerCommands(searched),
            WorkflowCommands.of(searched, outputMarker, content::isWanted),
            derived.all()),
        derived.javaVersion(),
        documents.worthReading(),
        documents.howTos(),
        DefinitionFinder.of(documents.all(), codebase),
        SettingDescriptions.of(documents.all(), searched, codebase.behaviour().settings()),
        SchemaSourceFinder.of(searched, codebase, content::isWanted),
        unlistedSettings.get(),
        codebase.behaviour().fileWrites(),
        content);
  }
}
