/** Tables in text, as people and spreadsheets save them. */
package dev.roundcut.formats.delimited;
