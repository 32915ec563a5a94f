/**
 * ProMC files: zip archives of protocol buffers, by the schemas in {@code event-formats/promc}. Uses {@code io} and
 * {@code event}.
 */
@NullMarked
package hep.caliburn.io.promc;

import org.jspecify.annotations.NullMarked;
