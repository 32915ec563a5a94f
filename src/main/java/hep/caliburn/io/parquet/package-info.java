/** Events as a Parquet table. Apache Parquet's library encodes the metadata, and the pages are plain. */
@NullMarked
package hep.caliburn.io.parquet;

import org.jspecify.annotations.NullMarked;
