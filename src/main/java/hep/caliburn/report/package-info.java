/**
 * Plots, diagram drawings and the HTML page. {@link hep.caliburn.report.Report} is part of the public API. Uses
 * {@code histogram}, {@code process} and {@code io}; SVG and PDF files also need FreeHEP VectorGraphics.
 */
@NullMarked
package hep.caliburn.report;

import org.jspecify.annotations.NullMarked;
