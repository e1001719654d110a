package dev.code2diagram.internal.model;

import java.util.List;

/**
 * What a newcomer needs from a repository besides the code: git state, commands and documents. None
 * of this is stored in {@code model.json}, so that file changes only when the code does.
 *
 * @param javaVersion the Java version that the build requires, or empty if it names none
 * @param guides the paths of the documents that are written for contributors
 * @param howTos the sections of those documents that say how to add something
 * @param definitions the terms that the documents define, those of a glossary first
 * @param settingDescriptions what the authors say of settings, each with its key as the topic
 * @param unlistedSettings the places where code reads a setting that the model does not list
 * @param fileWrites the places where code writes a file, one for each method
 */
public record OnboardingInfo(
    GitCheckout checkout,
    ProjectCommands commands,
    String javaVersion,
    List<String> guides,
    List<DocumentQuote> howTos,
    List<DocumentQuote> definitions,
    List<DocumentQuote> settingDescriptions,
    List<SchemaSource> schemaSources,
    List<Diagnostic> unlistedSettings,
    List<Evidence> fileWrites,
    RepositoryContent content) {
  public static final OnboardingInfo EMPTY =
      new OnboardingInfo(
          GitCheckout.NONE,
          ProjectCommands.NONE,
          "",
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          new RepositoryContent() {});
}
