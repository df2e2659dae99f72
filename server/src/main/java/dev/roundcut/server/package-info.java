/**
 * The gRPC service, for a server of your own. Start at {@link dev.roundcut.server.RoundcutService}
 * or {@link dev.roundcut.server.RoundcutModule}.
 *
 * <p>This package stays compatible from release to release. The packages below it are internal,
 * whatever their modifiers.
 */
package dev.roundcut.server;
