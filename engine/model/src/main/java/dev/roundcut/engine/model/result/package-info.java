/** Internal: results and certificates as plain data. {@code certificate.proto} has the fields. */
package dev.roundcut.engine.model.result;
