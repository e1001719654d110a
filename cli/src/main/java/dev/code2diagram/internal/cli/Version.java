package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.model.Bundled;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into the jar. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"code2diagram " + number()};
  }

  static String number() {
    return Bundled.text(Version.class, "version.txt").strip();
  }
}
