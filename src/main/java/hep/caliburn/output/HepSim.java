package hep.caliburn.output;

import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Setup;
import hep.caliburn.model.Species;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The description that HepSim keeps of a sample, which there is a folder of ProMC files. Each shard that ends describes
 * all that the folder then holds, so the last one leaves the description of the whole.
 */
final class HepSim {
    private static final String METADATA = "metadata.txt";
    private static final String LIST = "files.zip";

    /** The list of subfolders, which HepSim's mirror script opens in every folder. */
    private static final String FOLDERS = "dirs.idx";

    private static final String LOG = "logfile.txt";
    private static final String MARK = "generator = Caliburn ";

    private HepSim() {}

    /** Refuses to replace a description that is not one of ours. */
    static void requireFree(Path file, boolean replace) {
        Optional<Path> taken = Stream.of(LOG, LIST, METADATA)
                .map(file::resolveSibling)
                .filter(Files::exists)
                .findFirst();
        if (taken.isPresent() && !replace && !isOwn(file.resolveSibling(METADATA))) {
            throw new RequestException(taken.get() + " exists. Choose another folder, or replace it with --force.");
        }
    }

    /** Refuses a file that does not belong with the others in its folder. */
    static void requireOneSample(Path file, Sample sample) {
        List<Path> others = shards(file).stream()
                .filter(other -> !other.getFileName().equals(file.getFileName()))
                .toList();
        Union union = new Union(Union.OF_EVENTS);
        union.add(file, sample);
        add(others, union);
    }

    /** Describes the folder of this file, and gives the names of the description's files. */
    static List<Path> describe(Path file) {
        List<Path> described = List.of();
        // A shard that ends meanwhile may have written its newer description first.
        for (List<Path> shards = shards(file); !shards.equals(described); shards = shards(file)) {
            write(shards, file);
            described = shards;
        }
        if (!Files.exists(file.resolveSibling(FOLDERS))) {
            PendingFile.write(file.resolveSibling(FOLDERS), true, new byte[0]);
        }
        return Stream.of(METADATA, LIST, FOLDERS, LOG).map(file::resolveSibling).toList();
    }

    private static void write(List<Path> shards, Path beside) {
        Union union = new Union(Union.OF_EVENTS);
        add(shards, union);
        Sample first = Merge.header(shards.get(0));
        Sample all = union.sample(first.version(), Monitor.SILENT);
        CrossSection total = all.crossSection();
        String states =
                total.processes().stream().map(CrossSection.State::finalState).collect(Collectors.joining(", "));
        try {
            StringBuilder list = new StringBuilder("# promc_files\n");
            long bytes = 0;
            for (Path shard : shards) {
                bytes += Files.size(shard);
                list.append(Files.size(shard) + " " + shard.getFileName() + "\n");
            }
            // As in HepSim's own index, the keys without "total" are those of the first file.
            Map<String, Object> values = new LinkedHashMap<>();
            List<Species> beams = Setup.of(all).beams();
            values.put("collisions", beams.get(1).toString() + beams.get(0));
            values.put("energy_gev", Words.number(all.sqrtS()));
            values.put("process", states);
            values.put("file", shards.get(0).getFileName());
            values.put(
                    "description",
                    beams.get(1) + " " + beams.get(0) + " to " + states + " at " + Words.number(all.sqrtS()) + " GeV");
            values.put("events", first.events());
            values.put("sigma_pb", Words.number(total.sigma()));
            values.put("sigma_err_pb", Words.number(total.error()));
            values.put("lumi_pb_inv", Words.number(first.events() / total.sigma()));
            values.put("logfile", LOG);
            values.put("n-promc-files", shards.size());
            values.put("promc_size_kb", (bytes + 1023) / 1024);
            values.put("total_events", all.events());
            values.put("total_lumi_pb_inv", Words.number(all.events() / total.sigma()));
            values.put("missing_shards", all.missingShards().isEmpty() ? "none" : Words.ranges(all.missingShards()));
            StringBuilder metadata = new StringBuilder(MARK + all.version() + "\n");
            values.forEach((key, value) -> metadata.append(key + " = " + value + "\n"));
            PendingFile.write(
                    beside.resolveSibling(METADATA), true, metadata.toString().getBytes(StandardCharsets.UTF_8));
            PendingFile.write(beside.resolveSibling(LIST), true, zipped(list.toString()));
            PendingFile.write(
                    beside.resolveSibling(LOG), true, SampleText.write(all).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw PendingFile.failure(beside.resolveSibling(LIST), e);
        }
    }

    private static void add(List<Path> shards, Union union) {
        try {
            shards.forEach(shard -> union.add(shard, Merge.header(shard)));
        } catch (RequestException e) {
            throw new RequestException(
                    "with " + Key.HEPSIM + ", the ProMC files of a folder must make one sample, but " + e.getMessage(),
                    e);
        }
    }

    private static List<Path> shards(Path file) {
        Path folder = file.resolveSibling("");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(one -> Formats.endsWith(one, ".promc") && Files.isRegularFile(one))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw RequestException.of("read", folder, e);
        }
    }

    private static boolean isOwn(Path metadata) {
        try (InputStream in = Files.newInputStream(metadata)) {
            return new String(in.readNBytes(MARK.length()), StandardCharsets.UTF_8).equals(MARK);
        } catch (IOException e) {
            return false;
        }
    }

    private static byte[] zipped(String list) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("files");
            entry.setTimeLocal(LocalDateTime.of(1980, 1, 2, 0, 0));
            zip.putNextEntry(entry);
            zip.write(list.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
