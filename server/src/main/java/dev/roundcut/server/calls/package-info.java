/** Internal: the life of a call, from its first message to its last. */
package dev.roundcut.server.calls;
