/** Shortest paths. */
package dev.roundcut.engine.model.graph;
