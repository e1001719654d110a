/**
 * Reads how a repository is deployed: Compose, Kubernetes, Dockerfiles, proxies and interface
 * files.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.deployment;

import org.jspecify.annotations.NullMarked;
