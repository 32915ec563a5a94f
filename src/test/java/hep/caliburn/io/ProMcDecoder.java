package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Reads ProMC by position, as the C++ reader does, and checks that the zip's directory agrees. */
final class ProMcDecoder {
    private ProMcDecoder() {}

    static Decoded read(Path file) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file));
                ZipFile directory = new ZipFile(file.toFile())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                assertThat(entry.getSize())
                        .as("the size, known without a data descriptor")
                        .isEqualTo(directory.getEntry(entry.getName()).getSize());
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        int count = Integer.parseInt(new String(entries.get("promc_nevents"), StandardCharsets.US_ASCII));
        List<String> names = List.copyOf(entries.keySet());
        assertThat(names.subList(0, 4)).containsExactly("version", "description", "header", "0");
        assertThat(names.subList(count + 3, count + 6))
                .containsExactly("promc_description", "promc_nevents", "statistics");
        UnknownFieldSet header = UnknownFieldSet.parseFrom(entries.get("header"));
        assertThat(real(UnknownFieldSet.parseFrom(entries.get("statistics")), 3))
                .isEqualTo(real(header, 14));
        List<Decoded.Collision> events = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            events.add(event(
                    UnknownFieldSet.parseFrom(entries.get(Integer.toString(i))),
                    header.getField(16).getVarintList().get(0)));
        }
        return new Decoded(real(header, 14), events);
    }

    private static Decoded.Collision event(UnknownFieldSet whole, double unit) throws IOException {
        UnknownFieldSet event = UnknownFieldSet.parseFrom(bytes(whole, 1));
        UnknownFieldSet particles = UnknownFieldSet.parseFrom(bytes(whole, 2));
        long[][] columns = new long[20][];
        for (int field = 1; field < 20; field++) {
            LongStream.Builder values = LongStream.builder();
            for (CodedInputStream in = bytes(particles, field).newCodedInput(); !in.isAtEnd(); ) {
                values.add(List.of(2, 5, 6, 7, 19).contains(field) ? in.readSInt64() : in.readUInt64());
            }
            columns[field] = values.build().toArray();
            if (field <= 16 && columns[field].length != columns[1].length) {
                fail("column " + field + " is short");
            }
        }
        List<Decoded.Row> rows = IntStream.range(1, columns[1].length)
                .mapToObj(i -> new Decoded.Row(
                        (int) columns[2][i],
                        columns[3][i] == 1,
                        columns[8][i] > 2 ? (int) columns[2][(int) columns[8][i]] : 0,
                        columns[5][i] / unit,
                        columns[6][i] / unit,
                        columns[7][i] / unit,
                        columns[19][i] / unit))
                .toList();
        List<Double> variations = new ArrayList<>();
        for (CodedInputStream in = bytes(event, 15).newCodedInput(); !in.isAtEnd(); ) {
            variations.add(in.readDouble());
        }
        return new Decoded.Collision(
                event.getField(2).getVarintList().get(0).intValue(), real(event, 14), variations, rows);
    }

    private static ByteString bytes(UnknownFieldSet message, int field) {
        return ByteString.copyFrom(message.getField(field).getLengthDelimitedList());
    }

    private static double real(UnknownFieldSet message, int field) {
        return Double.longBitsToDouble(message.getField(field).getFixed64List().get(0));
    }
}
