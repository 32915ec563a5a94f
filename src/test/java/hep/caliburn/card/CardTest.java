package hep.caliburn.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.Run;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CardTest {
    private static final String CLEAN = """
            # W pairs \u2013 caf\u00e9
            process = "mu- vm~ u d~"
            cuts = ["costheta(mu-) > -0.9"]
            [beams]
            sqrt_s = 240.0
            polarization = [-0.8, 0.3]
            isr = true
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
    void everyEncodingGivesTheCleanResult(String charset) throws IOException {
        Path file = Files.write(
                folder.resolve("card.toml"), CLEAN.replace("\n", "\r\n").getBytes(charset));
        assertThat(full(Card.read(file))).isEqualTo(full(Card.parse(CLEAN, "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# W'     | '\ufeff# W'
            240.0     | 240
            240.0     | "240 GeV"
            240.0     | "0.24 TeV"
            -0.       | \u22120.
            sqrt_s    | SQRT_S
            [beams]   | [Beams]
            true      | True
            "mu- vm~ u d~" | \u201cMU- VM~ U D~\u201d
            mu- vm~ u d~   | e+ e- > 13 nu_mubar u dbar
            """)
    void otherSpellingsGiveTheCleanResult(String clean, String other) throws IOException {
        assertThat(CLEAN).contains(clean);
        Path file = Files.writeString(folder.resolve("card.toml"), CLEAN.replace(clean, other));
        assertThat(full(Card.read(file))).isEqualTo(full(Card.parse(CLEAN, "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt_s       | sqrts_     | card:5 | beams.sqrt_s
            240.0        | -240       | card:5 | 1 to 100000
            240.0        | 240,5      | card:5 | decimals take a point
            240.0        | nan        | card:5 | sqrt_s
            -0.8, 0.3    | -80, 30    | card:6 | -1 to 1
            isr = true   | SQRT_S = 1 | card:  | twice
            u d~         | u u~       | card:2 | charge
            costheta(    | cos(       | card:3 | observable
            """)
    void aMistakeGetsItsLineAndCause(String clean, String wrong, String place, String cause) {
        assertThatThrownBy(() -> full(Card.parse(CLEAN.replace(clean, wrong), "card")))
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aLetterOfAnUnknownCodePageIsNotGuessed() throws IOException {
        Path file = Files.write(
                folder.resolve("card.toml"), (CLEAN + "[output]\nfiles = \"\u00e9.lhe\"\n").getBytes("windows-1252"));
        assertThatThrownBy(() -> Card.read(file)).hasMessageContainingAll(":9", "code page");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[histogram]]\ntitle = \"Masse cr\u00e9\u00e9e #1, \\\"Gr\u00f6\u00dfe\\\"\"",
                "[[histogram]]\nTitle='\u00c9nergie de l\u2019\u00e9lectron'",
                "[[histogram]]\ntitle = \u201c\u00c9nergie\u201d",
                "[[histogram]]\ntitle = \"\"\"\n\u00c9nergie\"\"\"",
                "histogram = [{name = \"e\", title = \"\u00c9nergie\"}]"
            })
    void aTitleInWindows1252KeepsItsAccents(String text) throws IOException {
        Path file = Files.write(folder.resolve("card.toml"), text.getBytes("windows-1252"));
        assertThat(Card.read(file).toString()).isEqualTo(Card.parse(text, "").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | histogram = [{title = "e", name = "\u00e9"}]
            windows-1252 | output.files = "title = '\u00e9'.lhe"
            windows-1252 | output.files = "a\\"#\u00e9.lhe"
            GBK          | histogram = [{title = "\u8d28\u91cf"}]
            windows-1251 | histogram = [{title = "\u041c\u0430\u0441\u0441\u0430"}]
            """)
    void namesAndOtherAlphabetsInACodePageAreNotGuessed(String charset, String text) throws IOException {
        Path file = Files.write(folder.resolve("card.toml"), text.getBytes(charset));
        assertThatThrownBy(() -> Card.read(file)).hasMessageContainingAll(":1", "code page");
    }

    @Test
    void limitsAreRefusedByName() throws IOException {
        Path large = Files.writeString(folder.resolve("large.toml"), "#".repeat(300_000));
        assertThatThrownBy(() -> Card.read(large)).hasMessageContaining("256 KiB");
        assertThatThrownBy(() -> Card.parse("cuts = " + "[".repeat(50_000), "deep"))
                .isInstanceOf(RequestException.class);
        assertThatThrownBy(() -> Card.empty().with(Key.THREADS, 100_000)).hasMessageContaining("1024");
        Card plane = Cards.paper("mu- vm~ u d~", 200)
                .with(Key.HISTOGRAM, List.of(Cards.histogram("h", List.of("E(3)", "E(4)"), 100_000, List.of(0, 1))));
        assertThatThrownBy(() -> Run.of(plane).events()).hasMessageContaining("200000");
    }

    @Property(seed = "1", tries = 300)
    void aMistypedCardIsRefusedOrItsFullSettingsReadBack(
            @ForAll @IntRange(max = 120) int place, @ForAll("keys") String typed) {
        String text = CLEAN.substring(0, place) + typed + CLEAN.substring(place + 1);
        String settings;
        try {
            settings = full(Card.parse(text, "card"));
        } catch (RequestException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
            return;
        }
        assertThat(full(Card.parse(settings, "again"))).isEqualTo(settings);
    }

    @Provide
    Arbitrary<String> keys() {
        return Arbitraries.strings().withChars("[]{}\"'=.,#\\\n -~*09eE\u2212").ofMaxLength(2);
    }

    @Test
    void theShippedCardsAreValid() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("cards"))) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("machine.toml")))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file -> {
                        Settings settings = new Settings(Card.read(file));
                        assertThat(settings.energies()).isNotEmpty();
                        assertThat(settings.subprocesses()).isNotEmpty();
                        assertThat(settings.cuts()).hasSameSizeAs((List<?>)
                                settings.card().get(Key.CUTS).orElseThrow());
                    });
        }
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        assertThat(Files.readString(Path.of("docs/settings.md")))
                .contains(Key.reference().strip());
    }

    private static String full(Card card) {
        Settings settings = new Settings(card);
        settings.cuts();
        List<String> states = settings.subprocesses().stream()
                .map(process -> process.state().toString())
                .toList();
        return new Settings(card.with(Key.PROCESS, states)).toToml();
    }
}
