package hep.caliburn.io.grid;

import hep.caliburn.card.StoredCards;
import hep.caliburn.corrections.loop.PairTable;
import hep.caliburn.integration.Channel;
import hep.caliburn.integration.Estimate;
import hep.caliburn.io.SampleText;
import hep.caliburn.parallel.Streams;
import hep.caliburn.request.RequestException;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The content of a grid file. On disk it is a line of text that names the format, a 32-bit version, the big-endian
 * body, and the SHA-256 hash of all that.
 *
 * @param card the full settings
 * @param states for each final state, the index of its tuning
 * @param mirrored the states that take the mirror images of their charge conjugates' points; on disk, their index is
 *     complemented
 * @param pairTable the values of {@link PairTable}, which end the body; empty without those corrections
 */
public record GridFile(
        int version,
        String card,
        Map<String, Integer> states,
        Set<String> mirrored,
        List<Tuning> tunings,
        List<Double> pairTable) {
    public static final String EXTENSION = ".grid";

    private static final byte[] MAGIC = "Caliburn grid\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 3;
    private static final int MOST_BYTES = 64 << 20;
    private static final int HASH_BYTES = 32;

    /** The result for one integrand; the channels refer to the mappings named here. */
    public record Tuning(Estimate estimate, List<String> mappings, List<Channel> channels) {}

    /** Of the present format. */
    public GridFile(String card, Map<String, Integer> states, Set<String> mirrored, List<Tuning> tunings) {
        this(VERSION, card, states, mirrored, tunings, List.of());
    }

    public GridFile withPairTable(double[] values) {
        return new GridFile(
                version,
                card,
                states,
                mirrored,
                tunings,
                Arrays.stream(values).boxed().toList());
    }

    public static GridFile read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
        if (bytes.length > MOST_BYTES) {
            throw new RequestException(file + " is larger than the limit of " + (MOST_BYTES >> 20)
                    + " MiB for a grid. Is it the right file?");
        }
        if (bytes.length < MAGIC.length + Integer.BYTES
                || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new RequestException(file + " is not a grid file. \"caliburn tune\" makes one.");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(MAGIC.length);
        int version = in.getInt();
        if (version > VERSION) {
            throw new RequestException(file + " has grid format " + version
                    + ", from a newer Caliburn; this one reads up to " + VERSION + ". Upgrade, or tune again.");
        }
        int end = Math.max(0, bytes.length - HASH_BYTES);
        try {
            if (Arrays.equals(
                    Streams.sha256(Arrays.copyOf(bytes, end)), Arrays.copyOfRange(bytes, end, bytes.length))) {
                return parse(version, in);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new RequestException(file + " is damaged: its content is not that of a grid. Tune again.", e);
        }
        throw new RequestException(file + " is damaged or cut off: its checksum does not match. Tune again.");
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(MAGIC);
            out.writeInt(VERSION);
            write(out, card);
            out.writeInt(states.size());
            for (Map.Entry<String, Integer> state : states.entrySet()) {
                write(out, state.getKey());
                out.writeInt(mirrored.contains(state.getKey()) ? ~state.getValue() : state.getValue());
            }
            out.writeInt(tunings.size());
            for (int index = 0; index < tunings.size(); index++) {
                write(out, index);
            }
            for (double value : pairTable) {
                out.writeDouble(value);
            }
            out.write(Streams.sha256(bytes.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The index of the first tuning that shares its channels with this one. */
    @SuppressWarnings("ReferenceEquality") // shared channels are one list
    public int firstWithChannelsOf(int index) {
        return IntStream.rangeClosed(0, index)
                .filter(other -> tunings.get(other).channels == tunings.get(index).channels)
                .findFirst()
                .orElseThrow();
    }

    private void write(DataOutputStream out, int index) throws IOException {
        Tuning tuning = tunings.get(index);
        Estimate estimate = tuning.estimate;
        out.writeDouble(estimate.sigma());
        out.writeDouble(estimate.error());
        out.writeLong(estimate.points());
        out.writeDouble(estimate.passing());
        out.writeDouble(estimate.largest());
        out.writeDouble(estimate.cap());
        out.writeDouble(estimate.overweight());
        out.writeLong(estimate.nonFinite());
        out.writeInt(tuning.mappings.size());
        for (String mapping : tuning.mappings) {
            write(out, mapping);
        }
        int first = firstWithChannelsOf(index);
        if (first < index) {
            out.writeInt(~first);
            return;
        }
        out.writeInt(tuning.channels.size());
        for (Channel channel : tuning.channels) {
            out.writeInt(channel.mapping());
            out.writeDouble(channel.weight());
            out.writeInt(channel.grid().length);
            ByteBuffer densities = ByteBuffer.allocate(Double.BYTES * channel.grid().length);
            densities.asDoubleBuffer().put(channel.grid());
            out.write(densities.array());
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        out.writeInt(text.length());
        out.writeBytes(text);
    }

    private static GridFile parse(int version, ByteBuffer in) {
        String card = StoredCards.upgraded(text(in));
        Map<String, Integer> states = new LinkedHashMap<>();
        for (int left = count(in); left > 0; left--) {
            states.put(text(in), in.getInt());
        }
        Set<String> mirrored = states.keySet().stream()
                .filter(state -> states.getOrDefault(state, 0) < 0)
                .collect(Collectors.toSet());
        states.replaceAll((state, index) -> index < 0 ? ~index : index);
        List<Tuning> tunings = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            tunings.add(new Tuning(
                    new Estimate(
                            in.getDouble(),
                            in.getDouble(),
                            in.getLong(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getLong()),
                    list(in, () -> text(in)),
                    channels(in, tunings)));
        }
        states.values().forEach(index -> Objects.checkIndex(index, tunings.size()));
        List<Double> pairTable = in.remaining() > HASH_BYTES
                ? Stream.generate(in::getDouble).limit(PairTable.SIZE).toList()
                : List.of();
        return new GridFile(version, card, states, mirrored, tunings, pairTable);
    }

    /** In place of a count, a negative number is the complement of the index of an earlier tuning with the same. */
    private static List<Channel> channels(ByteBuffer in, List<Tuning> earlier) {
        return in.duplicate().getInt() < 0
                ? earlier.get(~in.getInt()).channels
                : list(in, () -> new Channel(in.getInt(), in.getDouble(), doubles(in)));
    }

    private static double[] doubles(ByteBuffer in) {
        double[] values = new double[count(in)];
        in.asDoubleBuffer().get(values);
        in.position(in.position() + Double.BYTES * values.length);
        return values;
    }

    private static <T> List<T> list(ByteBuffer in, Supplier<T> item) {
        return Stream.generate(item).limit(count(in)).toList();
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[count(in)];
        in.get(bytes);
        return new String(bytes, StandardCharsets.US_ASCII);
    }

    private static int count(ByteBuffer in) {
        return Objects.checkIndex(in.getInt(), Math.min(in.remaining(), SampleText.LONGEST));
    }
}
