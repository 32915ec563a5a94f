package hep.caliburn.io.lcio;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link LcioWriter} wrote, record after record, and checks the index against the events. */
final class LcioReader implements EventReader {
    private static final int LONGEST_RECORD = 2 * SampleText.LONGEST;

    private final DataInputStream in;
    private final Sample sample;

    /** A hash of the places of the run header and the events so far. */
    private long places;

    private long events;
    private long position;
    private String name = "";
    private int length;
    private int version;

    LcioReader(DataInputStream in) throws IOException {
        this.in = in;
        nextRecord();
        ByteBuffer run = content(LcioFormat.RUN_RECORD);
        run.getInt();
        Sio.string(run);
        Sio.string(run);
        run.getInt();
        sample = SampleText.read(
                parameters(run).getOrDefault(LcioFormat.SETTINGS, "").toString());
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        long start = position;
        nextRecord();
        if (name.equals(LcioFormat.INDEX_RECORD)) {
            finish(start);
            return null;
        }
        events++;
        places = 31 * places + start;
        ByteBuffer header = content(LcioFormat.HEADER_RECORD);
        Sio.string(header.position(header.position() + 16));
        header.getInt();
        Sio.string(header);
        Sio.string(header);
        Map<String, Object> values = parameters(header);
        ToDoubleFunction<String> number = key -> ((Number) Objects.requireNonNull(values.get(key))).doubleValue();
        List<Double> variations = IntStream.rangeClosed(1, sample.variations().size())
                .mapToObj(i -> number.applyAsDouble(LcioFormat.OTHER_WEIGHT + i))
                .toList();
        nextRecord();
        ByteBuffer collection = content(LcioFormat.EVENT_RECORD);
        collection.getInt();
        parameters(collection);
        Particle[] lines = new Particle[Lineage.count(collection.getInt())];
        Arrays.setAll(lines, unused -> particle(collection));
        return new Event(
                (int) number.applyAsDouble(LcioFormat.PROCESS),
                number.applyAsDouble(LcioFormat.WEIGHT),
                variations,
                number.applyAsDouble(LcioFormat.SCALE),
                List.of(lines));
    }

    private static Particle particle(ByteBuffer in) {
        in.getInt();
        int mother = 0;
        for (int parents = in.getInt(); parents > 0; parents--) {
            mother = Lineage.mother(in.getInt());
        }
        int pdg = in.getInt();
        Particle.Status status = Lineage.status(in.getInt());
        // The simulator's status, the vertex and its time.
        in.position(in.position() + 32);
        double px = in.getFloat();
        double py = in.getFloat();
        double pz = in.getFloat();
        double mass = in.getFloat();
        // The charge, and two components of the spin.
        int helicity = (int) in.position(in.position() + 12).getFloat();
        double energy = Math.sqrt(px * px + py * py + pz * pz + mass * mass);
        return new Particle(pdg, status, mother, in.getInt(), in.getInt(), px, py, pz, energy, mass, helicity);
    }

    /** The groups of integers, floats, doubles if the block has them, and strings. Of a list, this gives the last. */
    private Map<String, Object> parameters(ByteBuffer in) throws IOException {
        List<Function<ByteBuffer, Object>> groups =
                new ArrayList<>(List.of(ByteBuffer::getInt, ByteBuffer::getFloat, Sio::string));
        if (version == Sio.VERSION_WITH_DOUBLES) {
            groups.add(2, ByteBuffer::getDouble);
        }
        Map<String, Object> values = new HashMap<>();
        for (Function<ByteBuffer, Object> value : groups) {
            for (int count = in.getInt(); count > 0; count--) {
                String key = Sio.string(in);
                int members = in.getInt();
                require(members == 1 || key.equals(LcioFormat.WEIGHTS));
                for (int i = 0; i < members; i++) {
                    values.put(key, value.apply(in));
                }
            }
        }
        return values;
    }

    private void finish(long start) throws IOException {
        int entries = Math.toIntExact((events + 1) * LcioFormat.INDEX_ENTRY_BYTES);
        require(length > entries);
        in.skipNBytes(length - entries);
        long listed = 0;
        for (long i = 0; i <= events; i++) {
            in.readInt();
            listed = 31 * listed + in.readLong();
        }
        long first = position;
        require(listed == places);
        for (long[] expected : new long[][] {{start, 0, 0, first}, {0, first, first, 0}}) {
            nextRecord();
            ByteBuffer access = content(LcioFormat.ACCESS_RECORD);
            access.position(access.position() + 28);
            require(Arrays.stream(expected).allMatch(place -> place == access.getLong())
                    && access.getInt() == LcioFormat.ACCESS_END);
        }
        if (in.read() >= 0) {
            throw new IOException("something follows its end mark");
        }
    }

    private void nextRecord() throws IOException {
        int headerLength = in.readInt();
        require(headerLength >= Sio.HEADER_BYTES && headerLength < 256);
        ByteBuffer header = bytes(headerLength - 4);
        require(header.getInt() == Sio.RECORD_MARK);
        if (header.getInt() != 0) {
            throw new IOException("it is compressed, so another program wrote it");
        }
        length = header.getInt();
        require(length >= 0 && length == header.getInt());
        name = Sio.string(header);
        position += (long) headerLength + length;
    }

    /** The block of the current record, from after its name. */
    private ByteBuffer content(String expected) throws IOException {
        require(name.equals(expected) && length <= LONGEST_RECORD);
        ByteBuffer block = bytes(length);
        require(block.getInt() == length && block.getInt() == Sio.BLOCK_MARK);
        version = block.getInt();
        Sio.string(block);
        return block;
    }

    private ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("its records are damaged");
        }
    }
}
