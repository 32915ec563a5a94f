package hep.caliburn.io.parquet;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.zip.CRC32;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/**
 * A column of the table. Each page holds it whole for one group of rows.
 *
 * @param value of an event, or of the member of its list that has an index
 */
record Column(String name, Type type, Shape shape, Value value) {
    static final List<Column> ALL = List.of(
            new Column("event", Type.INT64, Shape.ONE, (row, i) -> (double) row.number),
            new Column("process", Type.INT32, Shape.ONE, (row, i) -> row.event.process()),
            new Column("weight", Type.DOUBLE, Shape.ONE, (row, i) -> row.event.weight()),
            new Column("scale", Type.DOUBLE, Shape.ONE, (row, i) -> row.event.scale()),
            new Column(
                    "weights",
                    Type.DOUBLE,
                    Shape.WEIGHTS,
                    (row, i) -> row.event.variations().get(i)),
            ofLines("pdg", Type.INT32, Particle::pdg),
            ofLines(
                    "status",
                    Type.INT32,
                    line -> line.status() == Particle.Status.BEAM
                            ? -1
                            : line.status() == Particle.Status.FINAL ? 1 : 2),
            ofLines("mother", Type.INT32, Particle::mother),
            ofLines("colour", Type.INT32, Particle::colour),
            ofLines("anticolour", Type.INT32, Particle::anticolour),
            ofLines("px", Type.DOUBLE, Particle::px),
            ofLines("py", Type.DOUBLE, Particle::py),
            ofLines("pz", Type.DOUBLE, Particle::pz),
            ofLines("energy", Type.DOUBLE, Particle::energy),
            ofLines("mass", Type.DOUBLE, Particle::mass),
            ofLines("helicity", Type.INT32, Particle::helicity));

    /** One number for each event, or a list of its weights or of its lines. */
    enum Shape {
        ONE,
        WEIGHTS,
        PARTICLES
    }

    /** An event with its lines made once. */
    record Row(long number, Event event, List<Particle> lines) {}

    interface Value {
        double of(Row row, int index);
    }

    private static Column ofLines(String name, Type type, ToDoubleFunction<Particle> part) {
        return new Column(name, type, Shape.PARTICLES, (row, i) -> part.applyAsDouble(row.lines.get(i)));
    }

    /** The columns as a tree, with the lists in the standard's three levels. */
    static List<SchemaElement> schema() {
        List<SchemaElement> schema = new ArrayList<>(List.of(new SchemaElement("events").setNum_children((int)
                ALL.stream().map(one -> one.path().get(0)).distinct().count())));
        for (Column column : ALL) {
            if (column.shape != Shape.ONE
                    && schema.stream()
                            .noneMatch(
                                    node -> node.getName().equals(column.path().get(0)))) {
                schema.add(required(column.path().get(0)).setNum_children(1).setConverted_type(ConvertedType.LIST));
                schema.add(new SchemaElement("list")
                        .setRepetition_type(FieldRepetitionType.REPEATED)
                        .setNum_children(1));
                if (column.shape == Shape.PARTICLES) {
                    schema.add(required("element").setNum_children((int) ALL.stream()
                            .filter(one -> one.shape == Shape.PARTICLES)
                            .count()));
                }
            }
            schema.add(required(column.path().get(column.path().size() - 1)).setType(column.type));
        }
        return schema;
    }

    private static SchemaElement required(String name) {
        return new SchemaElement(name).setRepetition_type(FieldRepetitionType.REQUIRED);
    }

    List<String> path() {
        return switch (shape) {
            case ONE -> List.of(name);
            case WEIGHTS -> List.of(name, "list", "element");
            case PARTICLES -> List.of("particles", "list", "element", name);
        };
    }

    /** Writes the page of some rows, with its header. */
    void write(List<Row> rows, OutputStream out) throws IOException {
        int[] sizes = rows.stream()
                .mapToInt(row -> shape == Shape.ONE
                        ? 1
                        : shape == Shape.WEIGHTS ? row.event.variations().size() : row.lines.size())
                .toArray();
        BitSet repeated = new BitSet();
        BitSet defined = new BitSet();
        int entries = 0;
        for (int size : sizes) {
            defined.set(entries, entries + size);
            repeated.set(entries + 1, entries + Math.max(1, size));
            entries += Math.max(1, size);
        }
        ByteBuffer page = ByteBuffer.allocate(9 * entries + 32).order(ByteOrder.LITTLE_ENDIAN);
        if (shape != Shape.ONE) {
            putLevels(repeated, entries, page);
            putLevels(defined, entries, page);
        }
        for (int row = 0; row < sizes.length; row++) {
            for (int i = 0; i < sizes[row]; i++) {
                double number = value.of(rows.get(row), i);
                if (type == Type.INT32) {
                    page.putInt((int) number);
                } else {
                    page.putLong(type == Type.INT64 ? (long) number : Double.doubleToRawLongBits(number));
                }
            }
        }
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, page.position(), page.position())
                        .setCrc(checksum(page.array(), page.position()))
                        .setData_page_header(new DataPageHeader(entries, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                out);
        out.write(page.array(), 0, page.position());
    }

    /** Reads a page that {@link #write} wrote: the values of each row. */
    List<double[]> read(PageHeader header, byte[] bytes) throws IOException {
        if (checksum(bytes, bytes.length) != header.getCrc()) {
            throw bytes.length < header.getCompressed_page_size()
                    ? new EOFException()
                    : new IOException("a page of " + name + " is damaged");
        }
        ByteBuffer page = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int entries = header.getData_page_header().getNum_values();
        BitSet repeated = shape == Shape.ONE ? new BitSet() : levels(entries, page);
        BitSet defined = shape == Shape.ONE ? null : levels(entries, page);
        List<double[]> rows = new ArrayList<>();
        for (int start = 0; start < entries; start = repeated.nextClearBit(start + 1)) {
            double[] values =
                    new double[defined == null || defined.get(start) ? repeated.nextClearBit(start + 1) - start : 0];
            Arrays.setAll(
                    values,
                    unused -> type == Type.INT32
                            ? page.getInt()
                            : type == Type.INT64 ? (double) page.getLong() : page.getDouble());
            rows.add(values);
        }
        return rows;
    }

    /** Levels of one bit, as their length and one packed run. */
    private static void putLevels(BitSet levels, int entries, ByteBuffer page) {
        int bytes = (entries + 7) / 8;
        int start = page.position();
        page.putInt(0);
        for (int header = 2 * bytes + 1; header > 0; header >>>= 7) {
            page.put((byte) (header > 0x7F ? header | 0x80 : header));
        }
        page.put(Arrays.copyOf(levels.toByteArray(), bytes));
        page.putInt(start, page.position() - start - Integer.BYTES);
    }

    private static BitSet levels(int entries, ByteBuffer page) {
        int end = page.getInt() + page.position();
        int bytes = (entries + 7) / 8;
        page.position(end);
        return BitSet.valueOf(page.slice(end - bytes, bytes));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
