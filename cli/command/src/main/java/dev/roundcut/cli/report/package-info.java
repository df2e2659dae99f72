/** The report: one HTML page with inline pictures, no script, and nothing to fetch. */
package dev.roundcut.cli.report;
