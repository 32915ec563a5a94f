/** LCIO files, in the records and blocks of SIO. */
@NullMarked
package hep.caliburn.io.lcio;

import org.jspecify.annotations.NullMarked;
