/** Work on threads, with results and random streams that do not depend on their number. Uses {@code lanes}. */
@NullMarked
package hep.caliburn.parallel;

import org.jspecify.annotations.NullMarked;
