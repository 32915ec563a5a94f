package hep.caliburn.io.parquet;

import hep.caliburn.event.Sample;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/**
 * The description of a file's groups of rows, which ends it. Reader and writer build it alike, so that every byte is
 * checked.
 */
final class Footer {
    private final Sample sample;
    private final String record;
    private final List<RowGroup> groups = new ArrayList<>();
    private long position;
    private long rows;

    Footer(Sample sample, String record) {
        this.sample = sample;
        this.record = record;
        position = head().length;
    }

    /** What comes before the pages. No offset points at this copy of the record; it lets a file be read as a stream. */
    byte[] head() {
        byte[] text = record.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 * Integer.BYTES + text.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(ParquetFormat.MAGIC)
                .putInt(text.length)
                .put(text)
                .array();
    }

    /** Adds a group of rows, given a page for each column. */
    void add(ByteBuffer pages) throws IOException {
        ByteArrayInputStream in = new ByteArrayInputStream(pages.array(), pages.position(), pages.remaining());
        List<ColumnChunk> chunks = new ArrayList<>();
        for (Column column : Column.ALL) {
            int before = in.available();
            PageHeader header = Util.readPageHeader(in);
            in.skipNBytes(header.getCompressed_page_size());
            int size = before - in.available();
            chunks.add(new ColumnChunk(0)
                    .setMeta_data(new ColumnMetaData(
                            column.type(),
                            List.of(Encoding.PLAIN, Encoding.RLE),
                            column.path(),
                            CompressionCodec.UNCOMPRESSED,
                            header.getData_page_header().getNum_values(),
                            size,
                            size,
                            position)));
            position += size;
        }
        groups.add(new RowGroup(
                chunks, pages.remaining(), chunks.get(0).getMeta_data().getNum_values()));
        rows += chunks.get(0).getMeta_data().getNum_values();
    }

    long rows() {
        return rows;
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(1, Column.schema(), rows, groups)
                        .setCreated_by("Caliburn version " + sample.version())
                        .setKey_value_metadata(List.of(new KeyValue("caliburn").setValue(record))),
                out);
        out.write(ByteBuffer.allocate(2 * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(out.size())
                .putInt(ParquetFormat.MAGIC)
                .array());
        return out.toByteArray();
    }
}
