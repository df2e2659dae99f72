/** Internal: a problem's data, validated and reduced to distinct clients. */
package dev.roundcut.engine.model;
