/** The members that Lombok would generate, added to the facts as if someone had written them. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.lombok;

import org.jspecify.annotations.NullMarked;
