/** Internal: bounds the revenue of centres anywhere, box by box. */
package dev.roundcut.engine.checker.boxes;
