/** The entry point: decides what a file holds, and builds the instance from it. */
package dev.roundcut.formats.input;
