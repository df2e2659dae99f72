/** Internal: which calls the service takes, when each may run, and the memory that they hold. */
package dev.roundcut.server.admission;
