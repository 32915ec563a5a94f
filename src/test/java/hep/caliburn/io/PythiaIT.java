package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pythia 8, with nothing but the command file. */
class PythiaIT {
    @TempDir
    Path folder;

    @Test
    void pythiaReadsAPipeAndAMuonWithNoWLineRadiates() throws Exception {
        Path prefix = Tools.installed("Pythia 8", "CALIBURN_PYTHIA");
        String program = Tools.compile("pythia", folder, prefix, "-lpythia8");
        String data = prefix.resolve("share/Pythia8/xmldoc").toString();
        Card card = Cards.rough(Cards.modern("mu- vm~ u d~", 240), 2000)
                .with(Key.ISR, true)
                .with(Key.DIAGRAMS, "not W(3, 4)");
        Shell shell = Shell.in(folder);
        shell.run("mkfifo", "pipe.lhe").succeeds();
        CompletableFuture<Written> run =
                CompletableFuture.supplyAsync(() -> Written.of(card, folder, "pipe.lhe", "x.lhe.gz"));
        Shell.await("the command file", () -> run.isDone() || Files.exists(folder.resolve("pipe.cmnd")));
        double[] with = result(shell.run(program, data, "pipe.cmnd", "HadronLevel:all = off"));
        run.get();
        double[] without =
                result(shell.run(program, data, "x.cmnd", "HadronLevel:all = off", "TimeShower:allowBeamRecoil = on"));
        assertThat(with[0]).isEqualTo(2000);
        assertThat(without[0]).isEqualTo(2000);
        // A muon of some 50 GeV loses a few percent.
        assertThat(with[1]).isBetween(0.5, 4.0).isGreaterThan(3 * without[1]);
    }

    private static double[] result(Shell.Result run) {
        return Decoded.lines(run.succeeds().out(), "R ").get(0);
    }
}
