package dev.code2diagram.internal.model;

import java.util.List;

/**
 * What a repository holds for a newcomer beside its code. None of it is in {@code model.json},
 * which thus stays the same while the code does.
 *
 * @param javaVersion the one that the build asks for; empty when it names none
 */
public record Dossier(Checkout checkout, List<Recipe> recipes, String javaVersion, Shelf shelf) {
  public static final Dossier EMPTY = new Dossier(Checkout.NONE, List.of(), "", new Shelf() {});
}
