/**
 * The colliding beams: polarization, energy spread, spectra and radiation. Uses {@code model}, {@code parallel}, {@code
 * lanes} and {@code request}.
 */
@NullMarked
package hep.caliburn.beam;

import org.jspecify.annotations.NullMarked;
