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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Downstream
class CondorIT {
    @TempDir
    Path folder;

    @Test
    void aFailedShardIsRunAgainAndTheMergeIsWhole() throws Exception {
        Files.copy(Path.of(Shell.JAR), folder.resolve("caliburn.jar"));
        Files.copy(Stored.GRID, folder.resolve("sample.grid"));
        String batch = Shell.JAVA
                + " -jar caliburn.jar batch --grid sample.grid -n 3000 --shards 3 --dir campaign -o sample.lhe.gz";
        String submit = "cd campaign; condor_submit condor.sub; condor_wait -wait 600 logs/condor.log";
        try (Pool pool = new Pool(folder, Tools.downstream().resolve("htcondor/usr"))) {
            pool.start();
            // A folder in the way makes one job fail.
            pool.run(batch + "; mkdir campaign/shards/1.lhe.gz").succeeds();
            assertThat(pool.run(submit).succeeds().out()).contains("3 job(s) submitted");
            assertThat(folder.resolve("campaign/logs/condor-1.err")).content().contains("error:");
            Shell.Result early = pool.run("rmdir campaign/shards/1.lhe.gz; sh campaign/merge.sh");
            assertThat(early.status()).isNotZero();
            assertThat(early.err()).contains("missing");
            assertThat(pool.run(batch).succeeds().out()).contains("2 of 3 shards done; missing: 1");
            assertThat(pool.run(submit + "; sh merge.sh").succeeds().out()).contains("1 job(s) submitted");
        }
        Inspection merged = SampleFiles.inspect(folder.resolve("sample.lhe.gz"));
        assertThat(merged.problem()).isEmpty();
        assertThat(merged.events()).isEqualTo(3000);
        assertThat(merged.sample().orElseThrow().missingShards()).isEmpty();
    }
}
