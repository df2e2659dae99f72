/** Internal: the time, work and threads that a call may use. */
package dev.roundcut.engine.model.budget;
