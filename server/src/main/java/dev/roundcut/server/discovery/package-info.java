/** Internal: finds the objectives, on the class path and in plugin jars. */
package dev.roundcut.server.discovery;
