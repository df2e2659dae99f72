/** Bounds from clients that cannot share a centre. */
package dev.roundcut.engine.solver.bounds.conflicts;
