/** What build files declare, read offline and never run. */
@NullMarked
package dev.code2diagram.internal.analyzer.build;

import org.jspecify.annotations.NullMarked;
