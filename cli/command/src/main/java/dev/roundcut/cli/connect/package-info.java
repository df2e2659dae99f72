/** Calls the service, in this process or on a server. */
package dev.roundcut.cli.connect;
