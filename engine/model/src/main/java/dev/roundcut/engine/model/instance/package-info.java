/** An instance as the caller gave it, and the ranges of its values. */
package dev.roundcut.engine.model.instance;
