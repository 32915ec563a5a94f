package hep.caliburn.io.stdhep;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.LegOrder;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link StdHepWriter} wrote, block after block. */
final class StdHepReader implements EventReader {
    private static final int LONGEST_BLOCK = 1 << 16;

    private final DataInputStream in;
    private final Sample sample;
    private final LegOrder order;
    private int id;

    StdHepReader(DataInputStream in) throws IOException {
        this.in = in;
        ByteBuffer header = block();
        if (id != StdHepFormat.FILE_HEADER) {
            throw new IOException("it does not start as a StdHep file");
        }
        string(header);
        sample = SampleText.read(string(header));
        order = new LegOrder(sample);
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        int process = 0;
        while (true) {
            ByteBuffer block = block();
            switch (id) {
                case StdHepFormat.TABLE, StdHepFormat.BEGIN_RUN -> {}
                case StdHepFormat.EVENT_HEADER -> process = block.getInt(block.position() + 4);
                case StdHepFormat.EVENT, StdHepFormat.EXTENDED_EVENT -> {
                    return order.restore(event(block, process));
                }
                case StdHepFormat.END_RUN -> {
                    if (in.read() >= 0) {
                        throw new IOException("something follows its end mark");
                    }
                    return null;
                }
                default -> throw new IOException("it has a block of the unknown kind " + id);
            }
        }
    }

    private Event event(ByteBuffer block, int process) throws IOException {
        block.getInt();
        int n = Lineage.count(block.getInt());
        int[] status = integers(block, n);
        int[] pdg = integers(block, n);
        int[] mothers = integers(block, 2 * n);
        integers(block, 2 * n);
        double[] p = numbers(block, 5 * n);
        numbers(block, 4 * n);
        boolean extended = id == StdHepFormat.EXTENDED_EVENT;
        double weight = extended ? block.getDouble() : sample.crossSection().sigma();
        double scale = extended ? numbers(block.position(block.position() + 16), StdHepFormat.SCALES)[0] : 0;
        double[] spins = extended ? numbers(block, 3 * n) : new double[3 * n];
        int[] colours = extended ? integers(block, 2 * n) : new int[2 * n];
        List<Particle> lines = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            lines.add(new Particle(
                    pdg[i],
                    Lineage.status(status[i]),
                    Lineage.mother(mothers[2 * i]),
                    colours[2 * i],
                    colours[2 * i + 1],
                    p[5 * i],
                    p[5 * i + 1],
                    p[5 * i + 2],
                    p[5 * i + 3],
                    p[5 * i + 4],
                    (int) spins[3 * i + 2]));
        }
        return new Event(process, weight, List.of(), scale, lines);
    }

    /** The next block, from after its version. */
    private ByteBuffer block() throws IOException {
        id = in.readInt();
        int length = in.readInt();
        if (length < 16 || length > LONGEST_BLOCK) {
            throw new IOException("it has a block of the impossible length " + length);
        }
        byte[] content = new byte[length - 8];
        in.readFully(content);
        return ByteBuffer.wrap(content).position(8);
    }

    private static String string(ByteBuffer block) {
        int length = block.getInt();
        String text = new String(block.array(), block.position(), length, StandardCharsets.US_ASCII);
        block.position(block.position() + length + (-length & 3));
        return text;
    }

    private static int[] integers(ByteBuffer block, int count) throws IOException {
        int[] values = new int[length(block, count)];
        Arrays.setAll(values, unused -> block.getInt());
        return values;
    }

    private static double[] numbers(ByteBuffer block, int count) throws IOException {
        double[] values = new double[length(block, count)];
        Arrays.setAll(values, unused -> block.getDouble());
        return values;
    }

    private static int length(ByteBuffer block, int expected) throws IOException {
        if (block.getInt() != expected) {
            throw new IOException("an event's arrays have the wrong length");
        }
        return expected;
    }
}
