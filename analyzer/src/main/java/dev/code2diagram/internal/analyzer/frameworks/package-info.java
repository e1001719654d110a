/** One small recogniser for each framework, over the bound program. */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks;

import org.jspecify.annotations.NullMarked;
