package dev.code2diagram.internal.cli;

import java.nio.file.Path;

/** The paths of the sample repositories and drawings in the project's {@code fixtures} folder. */
final class Fixtures {
  static final Path PROJECT_ROOT = Path.of(System.getProperty("code2diagram.home")).normalize();
  static final Path BOOKSHOP = named("bookshop");
  static final Path THROTTLE = named("throttle");
  static final Path DEPOT = named("depot");
  static final Path PARCELS = named("parcels");
  static final Path TICKETING = named("ticketing");
  static final Path DRAWINGS = named("drawings");

  private Fixtures() {}

  static Path named(String name) {
    return PROJECT_ROOT.resolve("fixtures").resolve(name);
  }
}
