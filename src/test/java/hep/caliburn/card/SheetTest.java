package hep.caliburn.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, a colon ends a line. */
class SheetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "state;E;px:a;1234.5;-91.188",
                "state;E;px:a;1234,5;-91,188",
                "state\tE\tpx:a\t1,2345E+03\t-91,188",
                "state,E,px:a,\"1234,5\",\"-91,188\"",
                "state;E;px:a;1.234,5;-91,188",
                "state;E;px:a;1,234.5;-91.188",
                "state;E;px:a;1\u00a0234,5;-91,188",
                "state;E;px:;GeV;GeV/c:a;1234,5;-91,188",
                "state;E;px:text;[GeV];:a;1234.5;-91.188",
                "state;E;px::-;(TeV);MEV:a;1.2345;-91188",
                "state;E;px:#;MeV;MeV:a;1234500;-91188",
                ";MeV;MeV:state;E;px:a;1234500;-91188",
                "state;E [TeV];px/MeV:a;1,2345;-91188",
                "state;E_keV;px (GeV/c):a;1.2345D9;-91.188",
                "state;E (error);E;px:a;7;1234.5;-91.188",
                "state;E;px:a;1.2345 TeV;-91.188 GeV"
            })
    void everySpellingGivesTheSameNumbersInGeV(String table) {
        assertThat(numbers(table)).containsExactly(1234.5, -91.188);
    }

    @Test
    void aNameMayHaveASpaceForAnUnderscore() {
        assertThat(Sheet.rows("Final State;Sqrt S (TeV)\na;0,2", "t", List.of("final_state", "sqrt_s"))
                        .next()
                        .number("sqrt_s"))
                .isEqualTo(200);
    }

    @Test
    void aLaterRowSettlesTheDecimalMark() {
        assertThat(numbers("state;E;px:a;1,234;2:b;0,125;3")).containsExactly(1.234, 2.0, 0.125, 3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state;E;px:a;1,234;2             | t:2 | decimals or thousands
            state;E;px:a;1,234;2.5           | t:2 | decimals or thousands
            state;E;px:a;2,5;1:a;1.000;2     | t:3 | decimals or thousands
            state,E,px:a,1,5,2,5             | t:2 | decimal commas
            state;E;px:;GeV;J:a;1;2          | t:2 | px has the unit
            state;E;px:;meV;meV:a;1;2        | t:2 | meV
            state;E [erg];px:a;1;2           | t:1 | erg
            state;E;px:;MeV;:a;1;2           | t:1 | px has no unit
            state;E/GeV;px:;MeV;MeV:a;1;2    | t:2 | another unit
            state;E/GeV;px:a;1 MeV;2         | t:2 | another unit
            state;E;px:a;1;2:;MeV;MeV:a;1;2  | E   | must be a number
            state;E;px:a;1.234.567;2         | E   | must be a number
            """)
    void whatATableLeavesOpenIsRefused(String table, String place, String cause) {
        assertThatThrownBy(() -> numbers(table))
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void notesInAWindowsCodePageDoNotMatter(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("points.csv"),
                "Donn\u00e9es\r\nstate;E;px;note\r\na;1,5;2;r\u00e9f\u00e9rence".getBytes("windows-1252"));
        assertThat(numbers(TextFile.readTable(file, 1000))).containsExactly(1.5, 2.0);
    }

    private static List<Double> numbers(String table) {
        List<Double> numbers = new ArrayList<>();
        Sheet.rows(table.replace(':', '\n'), "t", List.of("state", "E", "px"))
                .forEachRemaining(row -> numbers.addAll(List.of(row.number("E"), row.number("px"))));
        return numbers;
    }
}
