/**
 * Helicity amplitudes and squared matrix elements, from wave functions joined at the vertices of the diagrams. Uses
 * {@code process}, {@code kinematics}, {@code beam}, {@code model} and {@code lanes}.
 */
@NullMarked
package hep.caliburn.amplitude;

import org.jspecify.annotations.NullMarked;
