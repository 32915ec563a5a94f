/**
 * Mappings of the unit cube onto phase space, built from diagrams and narrowed by cuts. Uses {@code selection},
 * {@code process}, {@code kinematics}, {@code model} and {@code lanes}.
 */
@NullMarked
package hep.caliburn.phasespace;

import org.jspecify.annotations.NullMarked;
