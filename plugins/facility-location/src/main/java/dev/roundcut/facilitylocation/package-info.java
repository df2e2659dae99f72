/** Facility location with one opening cost for every centre. */
package dev.roundcut.facilitylocation;
