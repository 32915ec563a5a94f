/** The refusal of a wrong request, and the wording that goes with it. Uses no other package. */
@NullMarked
package hep.caliburn.request;

import org.jspecify.annotations.NullMarked;
