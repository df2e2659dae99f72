/** The covering objectives. */
package dev.roundcut.covering;
