/** Finds eigenvalue and scatter certificates for weighted Euclidean k-means. */
package dev.roundcut.engine.solver.bounds.eigenvalues;
