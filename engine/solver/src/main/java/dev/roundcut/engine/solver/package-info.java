/** The course of a solve, from the first centres to the checked answer. */
package dev.roundcut.engine.solver;
