/** Internal: the threads that do a call's work, and what happens when a plugin keeps them. */
package dev.roundcut.server.supervision;
