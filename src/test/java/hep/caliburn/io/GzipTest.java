package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.EventSource;
import hep.caliburn.io.gzip.Gzip;
import hep.caliburn.io.lhe.LheFormat;
import hep.caliburn.support.Stored;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** zlib is the reference. */
class GzipTest {
    @Property(seed = "1", tries = 150)
    void anyTextComesBack(
            @ForAll long seed, @ForAll @IntRange(max = 17) int sizeBits, @ForAll @IntRange(max = 8) int alphabetBits)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] text = new byte[random.nextInt(2 << sizeBits)];
        // Runs of fresh bytes, and repeats of all lengths, some from beyond the window.
        for (int at = 0; at < text.length; ) {
            int distance =
                    at == 0 || random.nextBoolean() ? 0 : 1 + random.nextInt(Math.min(at, 1 << random.nextInt(17)));
            for (int end = Math.min(text.length, at + random.nextInt(2 << random.nextInt(10))); at < end; at++) {
                text[at] = distance > 0 ? text[at - distance] : (byte) ('0' + random.nextInt(1 << alphabetBits));
            }
        }
        assertComesBack(text, random.nextInt(1 + text.length / 4));
    }

    @Test
    void aTextWhoseEndIsUnlikeItsStartComesBack() throws IOException {
        byte[] text = new byte[3 << 20];
        new SplittableRandom(1).nextBytes(text);
        Arrays.fill(text, 0, 2 << 20, (byte) ' ');
        assertComesBack(text, 0);
    }

    @Test
    void eventsTakeLessRoomThanAtZlibsLowestLevel() throws IOException {
        try (EventSource source = Stored.run(1000).events()) {
            ByteBuffer plain = new LheFormat()
                    .writer(source.sample())
                    .encode(source.stream().toList(), 0);
            Deflater zlib = new Deflater(Deflater.BEST_SPEED);
            zlib.setInput(plain.array(), 0, plain.limit());
            zlib.finish();
            assertThat(Gzip.member(plain).remaining()).isLessThan(zlib.deflate(new byte[plain.limit()]));
            zlib.end();
        }
    }

    private static void assertComesBack(byte[] text, int from) throws IOException {
        ByteBuffer member = Gzip.member(ByteBuffer.wrap(text, from, text.length - from));
        byte[] read = new GZIPInputStream(new ByteArrayInputStream(member.array(), 0, member.limit())).readAllBytes();
        assertThat(Arrays.mismatch(read, Arrays.copyOfRange(text, from, text.length)))
                .isEqualTo(-1);
    }
}
