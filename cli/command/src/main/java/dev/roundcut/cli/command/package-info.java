/** The commands that call the service: their flags, their steps and their exit statuses. */
package dev.roundcut.cli.command;
