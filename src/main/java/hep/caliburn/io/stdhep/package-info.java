/** StdHep files, in MCFIO's big-endian XDR encoding. Uses {@code io} and {@code event}. */
@NullMarked
package hep.caliburn.io.stdhep;

import org.jspecify.annotations.NullMarked;
