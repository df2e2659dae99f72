/**
 * Finds certificates, with a package for each kind. Nothing here is trusted: every bound comes from
 * the checker.
 */
package dev.roundcut.engine.solver.bounds;
