/**
 * The cut language, and what a set of cuts implies for a final state. Uses {@code process}, {@code kinematics},
 * {@code model}, {@code lanes} and {@code request}.
 */
@NullMarked
package hep.caliburn.selection;

import org.jspecify.annotations.NullMarked;
