/** Looks for the best centres. */
package dev.roundcut.engine.search;
