/** Internal: failures as statuses with {@code google.rpc} details. */
package dev.roundcut.server.errors;
