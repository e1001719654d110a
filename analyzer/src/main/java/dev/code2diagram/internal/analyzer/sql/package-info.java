/**
 * Reads database tables from SQL scripts and migrations, and their uses from queries and MyBatis
 * mappers.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.sql;

import org.jspecify.annotations.NullMarked;
