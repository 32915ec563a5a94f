package hep.caliburn.parallel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;

/**
 * Random streams, one for each block of work. A stream's whole 256-bit state is the SHA-256 hash of the seed and the
 * block's name. That includes the increment of the generator, and generators with different increments run on different
 * cycles: streams do not overlap, however the seeds of two jobs are related.
 */
public final class Streams {
    private final String prefix;

    public Streams(long seed) {
        prefix = Long.toString(seed);
    }

    private Streams(String prefix) {
        this.prefix = prefix;
    }

    /** The streams of a part of the work. */
    public Streams under(Object name) {
        return new Streams(prefix + "/" + name);
    }

    public UniformRandomProvider open() {
        ByteBuffer hash = ByteBuffer.wrap(sha256(prefix.getBytes(StandardCharsets.UTF_8)));
        return new L64X128Mix(hash.getLong(), hash.getLong(), hash.getLong(), hash.getLong());
    }

    public static byte[] sha256(byte[] bytes) {
        return sha256().digest(bytes);
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
