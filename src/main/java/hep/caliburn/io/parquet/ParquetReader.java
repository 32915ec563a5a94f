package hep.caliburn.io.parquet;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.SampleText;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Reads the files that {@link ParquetWriter} wrote, from start to end. */
final class ParquetReader implements EventReader {
    private final DataInputStream in;
    private final Sample sample;
    private final Footer footer;
    private final Deque<Event> waiting = new ArrayDeque<>();

    ParquetReader(DataInputStream in) throws IOException {
        this.in = in;
        int magic = Integer.reverseBytes(in.readInt());
        int length = Integer.reverseBytes(in.readInt());
        if (magic != ParquetFormat.MAGIC || length < 0 || length > SampleText.LONGEST) {
            throw new IOException("it does not start as our Parquet files do");
        }
        byte[] text = new byte[length];
        in.readFully(text);
        String record = new String(text, StandardCharsets.UTF_8);
        sample = SampleText.read(record);
        footer = new Footer(sample, record);
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        if (waiting.isEmpty() && footer.rows() < sample.events()) {
            readGroup();
        } else if (waiting.isEmpty()) {
            byte[] expected = footer.bytes();
            if (!Arrays.equals(in.readNBytes(expected.length + 1), expected)) {
                throw new IOException("its footer is cut off or damaged");
            }
        }
        return waiting.poll();
    }

    private void readGroup() throws IOException {
        ByteArrayOutputStream pages = new ByteArrayOutputStream();
        Map<String, List<double[]>> columns = new HashMap<>();
        for (Column column : Column.ALL) {
            PageHeader header = header();
            byte[] page = in.readNBytes(header.getCompressed_page_size());
            Util.writePageHeader(header, pages);
            pages.write(page);
            columns.put(column.name(), column.read(header, page));
        }
        footer.add(ByteBuffer.wrap(pages.toByteArray()));
        for (int row = 0; row < Objects.requireNonNull(columns.get("event")).size(); row++) {
            int own = row;
            waiting.add(event(name -> Objects.requireNonNull(columns.get(name)).get(own)));
        }
    }

    private PageHeader header() throws IOException {
        try {
            return Util.readPageHeader(in);
        } catch (IOException e) {
            throw new IOException("it is cut off or damaged", e);
        }
    }

    private static Event event(Function<String, double[]> row) {
        List<Particle> lines = IntStream.range(0, row.apply("pdg").length)
                .mapToObj(i -> {
                    ToDoubleFunction<String> of = name -> row.apply(name)[i];
                    double status = of.applyAsDouble("status");
                    return new Particle(
                            (int) of.applyAsDouble("pdg"),
                            status < 0
                                    ? Particle.Status.BEAM
                                    : status == 1 ? Particle.Status.FINAL : Particle.Status.RESONANCE,
                            (int) of.applyAsDouble("mother"),
                            (int) of.applyAsDouble("colour"),
                            (int) of.applyAsDouble("anticolour"),
                            of.applyAsDouble("px"),
                            of.applyAsDouble("py"),
                            of.applyAsDouble("pz"),
                            of.applyAsDouble("energy"),
                            of.applyAsDouble("mass"),
                            (int) of.applyAsDouble("helicity"));
                })
                .toList();
        return new Event(
                (int) row.apply("process")[0],
                row.apply("weight")[0],
                Arrays.stream(row.apply("weights")).boxed().toList(),
                row.apply("scale")[0],
                lines);
    }
}
