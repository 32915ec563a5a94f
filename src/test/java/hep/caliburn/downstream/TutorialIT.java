package hep.caliburn.downstream;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Downstream;
import hep.caliburn.support.Statistics;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's five commands, word for word, on a card that asks for less precision. */
@Downstream
class TutorialIT {
    @TempDir
    Path folder;

    @Test
    void theCutFlowAndTheStackHaveTheSameEvents() throws Exception {
        Bench bench = Bench.in(folder);
        Files.delete(folder.resolve("cards"));
        Files.writeString(
                Files.createDirectories(folder.resolve("cards/search")).resolve("zh.toml"),
                Files.readString(Path.of("cards/search/zh.toml"))
                        .replace("precision = 0.01", "precision = 0.02\noverweight = 0.01")
                        .replace("3_000_000", "50_000"));
        String printed = bench.follow(Path.of("docs/tutorial.md"), "The five commands");

        List<String> flow = Files.readAllLines(folder.resolve("cutflow.csv"));
        String[] last = flow.get(flow.size() - 1).split(",");
        Matcher total = Pattern.compile("recoil +total +(\\d+)").matcher(printed);
        assertThat(total.find()).isTrue();
        double events = Double.parseDouble(last[last.length - 4]);
        Statistics.assertAgree(Double.parseDouble(total.group(1)), 0.02 * events, events, 0.02 * events);
        // The significance that the tutorial quotes; the background's error of 2% moves it by 1%.
        Statistics.assertAgree(Double.parseDouble(last[last.length - 1]), 1.3, 110, 0.7);
        assertThat(printed).contains("Z/gamma*", "WW", "ZZ", "Higgs", "interference");
        assertThat(ImageIO.read(folder.resolve("recoil.png").toFile()).getWidth())
                .isPositive();
        assertThat(folder.resolve("cutflow.html"))
                .content(StandardCharsets.UTF_8)
                .contains("S/sqrt(S+B)");
    }
}
