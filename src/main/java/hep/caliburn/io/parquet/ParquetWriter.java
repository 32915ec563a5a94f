package hep.caliburn.io.parquet;

import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.SampleText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** Writes each chunk of events as a group of rows. */
final class ParquetWriter implements EventWriter {
    private final long firstNumber;
    private final Footer footer;

    ParquetWriter(Sample sample) {
        firstNumber = sample.firstNumber();
        footer = new Footer(sample, SampleText.write(sample));
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        out.write(footer.head());
    }

    @Override
    public ByteBuffer encode(List<Event> events, long index) throws IOException {
        List<Column.Row> rows = IntStream.range(0, events.size())
                .mapToObj(i -> new Column.Row(
                        firstNumber + index + i,
                        events.get(i),
                        List.copyOf(events.get(i).particles())))
                .toList();
        ByteArrayOutputStream pages = new ByteArrayOutputStream(600 * rows.size());
        for (Column column : Column.ALL) {
            column.write(rows, pages);
        }
        return ByteBuffer.wrap(pages.toByteArray());
    }

    @Override
    public void append(ByteBuffer encoded, OutputStream out) throws IOException {
        footer.add(encoded);
        EventWriter.super.append(encoded, out);
    }

    @Override
    public void end(OutputStream out) throws IOException {
        out.write(footer.bytes());
    }
}
