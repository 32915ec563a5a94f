/**
 * Helicity amplitudes and squared matrix elements for massless fermions. Uses {@code process}, {@code kinematics},
 * {@code model} and {@code lanes}.
 */
@NullMarked
package hep.caliburn.amplitude;

import org.jspecify.annotations.NullMarked;
