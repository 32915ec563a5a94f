/** What goes beyond the tree level: the running coupling, corrected decays, and the corrections to W pairs. */
@NullMarked
package hep.caliburn.corrections;

import org.jspecify.annotations.NullMarked;
