/** A gzip writer for text that is mostly random digits. */
@NullMarked
package hep.caliburn.io.gzip;

import org.jspecify.annotations.NullMarked;
