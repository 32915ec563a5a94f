/** The {@code caliburn} command: flags in, text out. Nothing else may use it. */
@NullMarked
package hep.caliburn.cli;

import org.jspecify.annotations.NullMarked;
