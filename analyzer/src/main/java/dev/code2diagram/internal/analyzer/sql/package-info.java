/** Tables as SQL scripts, migrations and MyBatis mappers declare and use them. */
@NullMarked
package dev.code2diagram.internal.analyzer.sql;

import org.jspecify.annotations.NullMarked;
