/** The least radius at which k centres serve all but a given weight. */
package dev.roundcut.kcenter;
