/** Campaigns of many jobs on Slurm or HTCondor. {@link hep.caliburn.batch.Campaign} is part of the public API. */
@NullMarked
package hep.caliburn.batch;

import org.jspecify.annotations.NullMarked;
