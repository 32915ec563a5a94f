/** Particles, electroweak parameters and beams, as plain values. Uses only {@code request}. */
@NullMarked
package hep.caliburn.model;

import org.jspecify.annotations.NullMarked;
