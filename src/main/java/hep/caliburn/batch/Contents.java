package hep.caliburn.batch;

import hep.caliburn.SampleFiles;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.StoredCards;
import hep.caliburn.card.TextFile;
import hep.caliburn.event.Sample;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.SampleText;
import hep.caliburn.output.Merge;
import hep.caliburn.parallel.Streams;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells which files are a campaign's own, and whole. Reading a large sample takes hours, so whoever writes or reads a
 * whole file leaves a receipt with its size, which holds until the file changes.
 */
final class Contents {
    static final String CARD = "campaign.toml";
    static final String RECEIPTS = "checked";

    private static final Pattern HEADING = Pattern.compile("# Split into (\\d{1,6}) shards\\.\n");
    private static final Set<Key> IDENTITY =
            Set.of(Key.SEED, Key.EVENTS, Key.WEIGHTED, Key.VARIATION, Key.HISTOGRAM, Key.SPLIT, Key.STDHEP_EXTENDED);

    private final Path folder;
    private final Settings settings;
    private final int shards;

    Contents(Path folder) {
        this.folder = folder;
        Path card = folder.resolve(CARD);
        String text = TextFile.read(card, SampleText.LONGEST);
        Matcher heading = HEADING.matcher(text);
        if (!heading.lookingAt()) {
            throw new RequestException(
                    card + " does not start with its number of shards. Restore it, or use another folder.");
        }
        shards = Integer.parseInt(heading.group(1));
        settings = new Settings(Card.parse(StoredCards.upgraded(text), card.toString()));
    }

    static String heading(int shards) {
        return "# Split into " + shards + " shards.\n";
    }

    /** A short name for a text of any length. */
    static String digest(String text) {
        return HexFormat.of().formatHex(Streams.sha256(text.getBytes(StandardCharsets.UTF_8)), 0, 6);
    }

    int shards() {
        return shards;
    }

    Path shardFile(int shard, String extension) {
        return folder.resolve(Scripts.shardFile(shard, extension));
    }

    List<Integer> missing(List<String> extensions) {
        return IntStream.range(0, shards)
                .filter(shard -> !extensions.stream().allMatch(extension -> hasShard(shard, extension)))
                .boxed()
                .toList();
    }

    /** Whether the file is the whole merged sample. A pipe or device keeps nothing that could be checked. */
    boolean isMerged(Path output) {
        return PendingFile.isStream(output)
                || (isOwnMerge(output) && isWhole(output, mergeReceipt(output), sample -> true));
    }

    void recordMerge(Path output) {
        record(output, mergeReceipt(output));
    }

    /** Refuses an output that would replace anything but what a merge of this campaign wrote, or says if it does. */
    boolean replacesOwn(Path output) {
        boolean own = isOwnMerge(output);
        if (!own && !PendingFile.isStream(output)) {
            requireAbsent(output);
        }
        return own;
    }

    /** Whether a file can be read, and has just this text. */
    static boolean holds(Path file, String text) {
        try {
            return Files.size(file) == text.getBytes(StandardCharsets.UTF_8).length
                    && Files.readString(file).equals(text);
        } catch (IOException e) {
            return false;
        }
    }

    private static void requireAbsent(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new RequestException(file + " exists, and is not this campaign's."
                    + " Choose another name, or replace it by giving batch --force.");
        }
    }

    private boolean hasShard(int shard, String extension) {
        return isWhole(
                shardFile(shard, extension),
                folder.resolve(Scripts.receipt(shard, extension)),
                sample -> sample.parts().size() == 1 && sample.parts().get(0).shard() == shard && isOwn(sample));
    }

    private boolean isOwnMerge(Path file) {
        try {
            Sample sample = header(file);
            return sample.parts().size() == shards && isOwn(sample);
        } catch (RequestException unreadable) {
            return false;
        }
    }

    private boolean isOwn(Sample sample) {
        return sample.parts().stream().allMatch(part -> part.shards() == shards)
                && new Settings(Card.parse(sample.card(), ""))
                        .differences(settings, key -> key.isPhysics() || IDENTITY.contains(key), "", "")
                        .isEmpty();
    }

    private boolean isWhole(Path file, Path receipt, Predicate<Sample> expected) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        if (vouches(receipt, file)) {
            return true;
        }
        try {
            if (!expected.test(header(file)) || !SampleFiles.inspect(file).isWhole()) {
                return false;
            }
        } catch (RequestException unreadable) {
            return false;
        }
        record(file, receipt);
        return true;
    }

    private static boolean vouches(Path receipt, Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return now.lastModifiedTime().compareTo(Files.getLastModifiedTime(receipt)) <= 0
                    && Files.readString(receipt).strip().equals(Long.toString(now.size()));
        } catch (IOException e) {
            return false;
        }
    }

    private void record(Path file, Path receipt) {
        try {
            Files.createDirectories(folder.resolve(RECEIPTS));
            Files.writeString(receipt, Files.size(file) + "\n");
        } catch (IOException onlySlower) {
            // Without its receipt the file is read again next time.
        }
    }

    private Path mergeReceipt(Path output) {
        return folder.resolve(RECEIPTS).resolve("merged-" + digest(output.toString()));
    }

    private static Sample header(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new RequestException(file + " is not a regular file.");
        }
        return Merge.header(file);
    }
}
