package dev.code2diagram.internal.model;

import java.util.List;

/**
 * What a newcomer needs from a repository besides the code: git state, build commands and
 * documents. None of this is stored in {@code model.json}, so that file changes only when the code
 * does.
 *
 * @param javaVersion the Java version that the build requires, or empty if it names none
 */
public record OnboardingInfo(
    GitCheckout checkout,
    List<BuildCommand> buildCommands,
    String javaVersion,
    RepositoryContent content) {
  public static final OnboardingInfo EMPTY =
      new OnboardingInfo(GitCheckout.NONE, List.of(), "", new RepositoryContent() {});
}
