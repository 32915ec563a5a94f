/** Momenta and spinor products of a batch of points. Uses {@code lanes} and {@code model}. */
@NullMarked
package hep.caliburn.kinematics;

import org.jspecify.annotations.NullMarked;
