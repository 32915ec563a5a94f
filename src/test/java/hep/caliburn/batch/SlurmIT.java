package hep.caliburn.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.Inspection;
import hep.caliburn.SampleFiles;
import hep.caliburn.support.Downstream;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import hep.caliburn.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Downstream
class SlurmIT {
    @TempDir
    Path folder;

    @Test
    void aKilledShardIsSubmittedAgainAndTheMergeIsWhole() throws Exception {
        Tools.require(
                "Slurm (slurmctld, slurmd, slurm-client and munge)",
                Stream.of("slurmctld", "slurmd", "sbatch", "munged").allMatch(Tools::has));
        String awkward = "it's $(touch run) a %j; `folder`";
        Path campaign = folder.resolve(awkward);
        Path sample = folder.resolve(awkward + ".lhe");
        String[] submit = Shell.caliburn(
                "batch",
                "--grid",
                Stored.GRID.toString(),
                "-n",
                "3000",
                "--shards",
                "3",
                "--dir",
                awkward,
                "-o",
                sample.toString(),
                "--sbatch=--array=%2",
                "--merge-sbatch=--time=10",
                "--submit");
        try (Cluster cluster = new Cluster(folder)) {
            cluster.start();
            Shell shell = cluster.shell();
            assertThat(shell.run(submit).succeeds().out()).contains("submitted shards 0-2");
            assertThat(cluster.queue("%K %l")).contains("N/A 10:00", "2 UNLIMITED");
            // Slurm calls a job running before it has a process, and loses a signal that comes in between.
            Shell.await(
                    "shard 2",
                    () -> Stream.of(campaign.resolve("shards").toFile().list())
                            .anyMatch(name -> name.startsWith(".2.lhe")));
            shell.run("scancel", "--signal=KILL", "--full", "1_2").succeeds();
            Shell.await("an empty queue", () -> cluster.queue("%i").isEmpty());
            assertThat(campaign.resolve("shards/2.lhe")).doesNotExist();
            assertThat(sample).doesNotExist();

            assertThat(shell.run(submit).succeeds().out()).contains("2 of 3 shards done", "submitted shards 2 as");
            assertThat(campaign.resolve("condor.sub")).content().endsWith("queue shard from (\n2\n)\n");
            Shell.await("an empty queue", () -> cluster.queue("%i").isEmpty());
            assertThat(shell.run(submit).succeeds().out()).contains("nothing was submitted");
        }
        Inspection merged = SampleFiles.inspect(sample);
        assertThat(merged.problem()).isEmpty();
        assertThat(merged.events()).isEqualTo(3000);
        assertThat(List.of(folder.resolve("run"), campaign.resolve("run"))).noneMatch(Files::exists);
    }
}
