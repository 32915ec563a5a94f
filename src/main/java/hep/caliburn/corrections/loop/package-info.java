/** The one-loop electroweak correction to the production of a W pair, built from Feynman rules. */
@NullMarked
package hep.caliburn.corrections.loop;

import org.jspecify.annotations.NullMarked;
