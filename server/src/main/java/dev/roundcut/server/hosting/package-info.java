/** Internal: Roundcut's own servers, on a socket and in process. */
package dev.roundcut.server.hosting;
