/** What runs remember for each other, in the user's cache folder. Losing it costs only time. */
@NullMarked
package dev.code2diagram.internal.cli.cache;

import org.jspecify.annotations.NullMarked;
