package dev.code2diagram.internal.model;

import java.util.List;

/**
 * What a repository holds for a newcomer beside its code. None of it is in {@code model.json},
 * which thus stays the same while the code does.
 *
 * @param javaVersion the one that the build asks for; empty when it names none
 */
public record OnboardingInfo(
    GitCheckout checkout, List<BuildCommand> recipes, String javaVersion, RepositoryContent shelf) {
  public static final OnboardingInfo EMPTY =
      new OnboardingInfo(GitCheckout.NONE, List.of(), "", new RepositoryContent() {});
}
