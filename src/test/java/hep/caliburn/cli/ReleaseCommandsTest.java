package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Scripts that were written for a release keep working. */
class ReleaseCommandsTest {

    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0.1.0, 24", "0.2.0, 11"})
    void itsCommandLinesRunAndPrintItsJsonFields(String release, int count) throws IOException {
        List<String> entries = entries(release, "commands.txt");
        assertThat(entries).hasSize(count);
        for (String entry : entries) {
            String[] parts = entry.split("\n +", 2);
            List<String> words = words(release, parts[0]);
            Shell.Result result = run(words);
            assertThat(result.status()).as("%s: %s", parts[0], result.err()).isZero();
            assertThat(result.out()).as(parts[0]).isNotBlank();
            if (words.contains("--json")) {
                assertThat(fields(result.out())).as(parts[0]).contains(parts[1].split("\\s+"));
            }
            for (int i = 1; i < words.size(); i++) {
                // A campaign's outputs come from its jobs.
                if (words.get(i - 1).equals("-o") && !words.get(i).equals("-") && !words.contains("batch")) {
                    assertThat(Path.of(words.get(i))).isNotEmptyFile();
                }
            }
        }
        assertThat(folder.resolve("campaign/shard.sh")).isExecutable();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void everyFlagRemains(String release) throws IOException {
        assertThat(entries(release, "flags.txt")).hasSize(15).allSatisfy(entry -> {
            List<String> words = words(release, entry);
            assertThat(run(List.of(words.get(0), "--help")).succeeds().out().split("[\\s,=\\[\\]]+"))
                    .containsAll(words);
        });
    }

    /** These take minutes at any size. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "validate --quick -o pulls.png",
                "validate --pulls",
                "benchmark A E --peer PROGRAM",
                "benchmark --inclusive",
                "benchmark --samples",
                "validate --production",
                "validate --spectra FOLDER"
            })
    void itsLongCommandLinesAreUnderstood(String line) {
        CommandLine parser = new CommandLine(new Main())
                .addSubcommand("validate", new ValidateCommand())
                .addSubcommand("benchmark", new BenchmarkCommand());
        assertThat(parser.parseArgs(line.split(" ", -1)).subcommand().matchedOptions())
                .isNotEmpty();
    }

    private static List<String> entries(String release, String name) throws IOException {
        return Stream.of(Files.readString(Stored.release(release).resolve(name))
                        .strip()
                        .split("\n(?! )"))
                .filter(entry -> !entry.startsWith("#"))
                .toList();
    }

    /** The arguments, with the release's own files as inputs and all others in the test's folder. */
    private List<String> words(String release, String line) {
        return WORD.matcher(line)
                .results()
                .map(match -> match.group().replace("\"", ""))
                .map(word -> word.matches(".*\\.(toml|tsv)|files/.*")
                        ? Stored.release(release).resolve(word).toString()
                        : word.matches("\\w+(\\.[a-z]\\w+)+|campaign")
                                ? folder.resolve(word).toString()
                                : word)
                .toList();
    }

    /** Each value's path and type, such as {@code .processes[].number:integer}. */
    private static Set<String> fields(String json) throws IOException {
        Set<String> fields = new TreeSet<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String type = switch (token) {
                        case VALUE_NUMBER_INT -> "integer";
                        case VALUE_NUMBER_FLOAT -> "number";
                        case VALUE_STRING -> "text";
                        case VALUE_NULL -> "null";
                        default -> "boolean";
                    };
                    fields.add(path(parser.getParsingContext()) + ":" + type);
                }
            }
        }
        return fields;
    }

    private static String path(JsonStreamContext place) {
        return place.inRoot() ? "" : path(place.getParent()) + (place.inArray() ? "[]" : "." + place.getCurrentName());
    }

    private static Shell.Result run(List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words.toArray(String[]::new), out, new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Shell.Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
