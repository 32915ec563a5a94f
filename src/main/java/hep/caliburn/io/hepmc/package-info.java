/** HepMC3 ASCII files. Uses {@code io} and {@code event}. */
@NullMarked
package hep.caliburn.io.hepmc;

import org.jspecify.annotations.NullMarked;
