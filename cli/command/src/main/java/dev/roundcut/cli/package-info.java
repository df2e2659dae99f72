/** The command line: files in, a gRPC call, results out. No class here is a public API. */
package dev.roundcut.cli;
