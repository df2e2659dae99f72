/** The paper's round-or-cut loop, driven by the ellipsoid or the simplex method. */
package dev.roundcut.engine.solver.bounds.packings;
