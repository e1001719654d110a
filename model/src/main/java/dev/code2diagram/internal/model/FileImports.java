package dev.code2diagram.internal.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one source file imports from outside the repository, which includes its language's own
 * library.
 *
 * @param names the line of the first import of each package, module or class
 */
public record FileImports(String file, Map<String, Integer> names) {
  public FileImports {
    names = Collections.unmodifiableMap(new TreeMap<>(names));
  }
}
