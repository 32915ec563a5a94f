/** The colliding beams: polarization, energy spread and radiation. Uses {@code model} and {@code lanes}. */
@NullMarked
package hep.caliburn.beam;

import org.jspecify.annotations.NullMarked;
