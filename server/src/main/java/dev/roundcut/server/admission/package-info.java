/** Internal: which calls the service takes, and the threads and memory that they hold. */
package dev.roundcut.server.admission;
