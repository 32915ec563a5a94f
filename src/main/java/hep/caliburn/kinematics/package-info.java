/** Momenta, invariants and spinors of a batch of points. Uses {@code beam} and {@code lanes}. */
@NullMarked
package hep.caliburn.kinematics;

import org.jspecify.annotations.NullMarked;
