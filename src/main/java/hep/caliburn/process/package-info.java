/** Final states and their Feynman diagrams, as data. Uses {@code model}, {@code kinematics} and {@code request}. */
@NullMarked
package hep.caliburn.process;

import org.jspecify.annotations.NullMarked;
