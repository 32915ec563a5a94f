package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads StdHep straight on, as Delphes does, and checks the offsets that FreeHEP's reader follows. */
final class StdHepDecoder {
    private final ByteBuffer in;
    private final List<Decoded.Collision> events = new ArrayList<>();
    private double sigma;

    private StdHepDecoder(ByteBuffer in) {
        this.in = in;
    }

    static Decoded read(Path file) throws IOException {
        return new StdHepDecoder(ByteBuffer.wrap(Files.readAllBytes(file))).file();
    }

    private Decoded file() {
        assertThat(start("1.00")).isEqualTo(1);
        IntStream.range(0, 3).forEach(i -> string());
        int table = fields(5)[2];
        Arrays.stream(integers()).forEach(id -> string());
        while (table != -2) {
            assertThat(new int[] {in.position(), start("1.00")}).containsExactly(table, 2);
            table = fields(2)[0];
            IntStream.range(0, 4).forEach(i -> integers());
            Arrays.stream(integers()).forEach(this::record);
        }
        assertThat(in.remaining()).isZero();
        return new Decoded(sigma, events);
    }

    private void record(int offset) {
        assertThat(new int[] {in.position(), start("1.00")}).containsExactly(offset, 4);
        int process = fields(6)[1];
        int[] promised = {integers()[0], integers()[0]};
        int position = in.position();
        int block = start("5.00");
        assertThat(promised).containsExactly(block, position);
        if (block == 106 || block == 107) {
            sigma = Float.intBitsToFloat(fields(9)[4]);
            return;
        }
        int count = fields(2)[1];
        int[] status = integers();
        int[] pdg = integers();
        int[] mothers = integers();
        int[] daughters = integers();
        double[] p = reals();
        reals();
        double weight = block == 201 ? in.getDouble() : sigma;
        if (block == 201) {
            fields(4);
            assertThat(reals().length).isLessThanOrEqualTo(10);
            reals();
            integers();
            assertThat(in.getInt()).isEqualTo(process);
        }
        for (int i = 2; i < count; i++) {
            assertThat(i + 1).isBetween(daughters[2 * mothers[2 * i] - 2], daughters[2 * mothers[2 * i] - 1]);
        }
        events.add(new Decoded.Collision(
                process,
                weight,
                List.of(),
                IntStream.range(0, count)
                        .mapToObj(i -> new Decoded.Row(
                                pdg[i],
                                status[i] == 1,
                                mothers[2 * i] > 2 ? pdg[mothers[2 * i] - 1] : 0,
                                p[5 * i],
                                p[5 * i + 1],
                                p[5 * i + 2],
                                p[5 * i + 3]))
                        .toList()));
    }

    private int start(String version) {
        int id = fields(2)[0];
        assertThat(string()).isEqualTo(version);
        return id;
    }

    private String string() {
        int length = in.getInt();
        byte[] padded = new byte[(length + 3) / 4 * 4];
        in.get(padded);
        return new String(padded, 0, length, StandardCharsets.US_ASCII);
    }

    private int[] fields(int count) {
        return IntStream.range(0, count).map(i -> in.getInt()).toArray();
    }

    private int[] integers() {
        return fields(in.getInt());
    }

    private double[] reals() {
        return IntStream.range(0, in.getInt()).mapToDouble(i -> in.getDouble()).toArray();
    }
}
