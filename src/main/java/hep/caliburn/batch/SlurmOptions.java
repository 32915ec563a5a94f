package hep.caliburn.batch;

import hep.caliburn.request.RequestException;
import java.util.List;
import java.util.OptionalInt;

/**
 * How a campaign's jobs are submitted. Where arguments for {@code sbatch} disagree, those of one kind of job win.
 *
 * @param all arguments for every job, such as an account
 * @param shards arguments for the shards alone
 * @param merge arguments for the merge alone
 * @param jobs the most array tasks to have in the queue; if there are more shards, each task makes several in turn
 */
public record SlurmOptions(List<String> all, List<String> shards, List<String> merge, OptionalInt jobs) {
    /** Keeps copies of the lists, and refuses arguments that a campaign cannot work with. */
    public SlurmOptions {
        all = List.copyOf(all);
        shards = List.copyOf(shards);
        merge = List.copyOf(merge);
        if (jobs.orElse(1) < 1) {
            throw new RequestException("--jobs must be at least 1, not " + jobs.getAsInt() + ".");
        }
        Sbatch.of(all);
        Sbatch forMerge = Sbatch.of(merge);
        if (!Sbatch.of(shards).clusters().isEmpty() || !forMerge.clusters().isEmpty()) {
            throw new RequestException(
                    "the merge can wait only for shards on its own cluster. Give --clusters with --sbatch.");
        }
        if (!forMerge.array().isEmpty()) {
            throw new RequestException("the merge is one job, not an array. Give --array with --shard-sbatch.");
        }
        if (forMerge.dependency().contains("?")) {
            throw new RequestException(
                    "the merge waits for all shards, and Slurm cannot add a dependency with \"?\" to that. Use \",\".");
        }
    }

    /** The same arguments for every job. */
    public static SlurmOptions of(List<String> all) {
        return new SlurmOptions(all, List.of(), List.of(), OptionalInt.empty());
    }
}
