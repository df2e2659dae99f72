/** Internal: checks the certificates of {@code docs/eigenvalues.md}, for Euclidean k-means. */
package dev.roundcut.engine.checker.eigenvalues;
