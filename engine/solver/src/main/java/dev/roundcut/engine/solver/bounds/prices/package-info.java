/** Finds price certificates. Nothing here is trusted: the checker proves each one again. */
package dev.roundcut.engine.solver.bounds.prices;
