package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.support.BundledResources;
import picocli.CommandLine.IVersionProvider;

/** Supplies the program's version number, which the build wrote into the jar. */
final class VersionProvider implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"code2diagram " + number()};
  }

  static String number() {
    return BundledResources.text(VersionProvider.class, "version.txt").strip();
  }
}
