/**
 * The data model that all stages share: immutable records that describe a codebase and its domains,
 * and their JSON form.
 */
@NullMarked
package dev.code2diagram.internal.model;

import org.jspecify.annotations.NullMarked;
