package hep.caliburn.downstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.event.Event;
import hep.caliburn.support.Downstream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parquet files in pyarrow, awkward and uproot, by the manual's own lines. */
@Downstream
class PythonIT {
    @TempDir
    Path folder;

    @Test
    void theManualsLinesMakeAHistogramAndARootFile() throws Exception {
        Bench bench = Bench.in(folder);
        String printed = bench.follow("Python");
        List<Event> events = bench.events("zh.parquet");
        double inRange = events.stream()
                        .filter(event -> Math.abs(event.fermions().mass(3, 4) - 90) < 10)
                        .mapToDouble(Event::weight)
                        .sum()
                / events.size();
        assertThat(Double.parseDouble(printed.strip().replaceFirst("(?s).*\n", "")))
                .isCloseTo(inRange, withinPercentage(1e-6));

        bench.follow("ROOT");
        assertThat(
                        bench.run(
                                "micromamba activate delphes\nroot -l -b -q zh.root -e 'std::cout << \"muons \" << events->GetEntries(\"Sum$(particles_pdg == 13) == 1\") << std::endl; gSystem->Exit(0);'"))
                .contains("muons " + events.size());
    }

    @Test
    void everyNumberAndTheRecordArrive() throws Exception {
        Bench bench = Bench.in(folder);
        bench.run(
                "bin/caliburn generate cards/ww-couplings-240.toml -n 5000 --weighted --precision 0.02 -o x.parquet -o x.lhe");
        Files.writeString(folder.resolve("dump.py"), """
                import tomllib, pyarrow.parquet as pq
                file = pq.ParquetFile("x.parquet", page_checksum_verification=True)
                print(tomllib.loads(file.metadata.metadata[b"caliburn"].decode())["sample"]["sigma_pb"])
                for row in file.read().to_pylist():
                    lines = row["particles"]
                    print(row["event"], row["weight"], *row["weights"],
                          *[line[key] for line in lines for key in ("pdg", "mother", "helicity", "px", "energy")])
                """);
        List<String> lines =
                bench.run("micromamba activate python\npython dump.py").lines().toList();
        List<Event> events = bench.events("x.lhe");
        assertThat(Double.parseDouble(lines.get(0)))
                .isEqualTo(bench.sample("x.lhe").crossSection().sigma());
        assertThat(lines).hasSize(5001);
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            double[] expected = Stream.of(
                            DoubleStream.of(i + 1, event.weight()),
                            event.variations().stream().mapToDouble(weight -> weight),
                            event.particles().stream()
                                    .flatMapToDouble(p ->
                                            DoubleStream.of(p.pdg(), p.mother(), p.helicity(), p.px(), p.energy())))
                    .flatMapToDouble(values -> values)
                    .toArray();
            assertThat(Stream.of(lines.get(i + 1).split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(expected, within(1e-6));
        }
    }
}
