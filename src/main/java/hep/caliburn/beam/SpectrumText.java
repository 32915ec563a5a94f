package hep.caliburn.beam;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The lines of a spectrum file, plain or in gzip, with any line ends and with Fortran's numbers. */
final class SpectrumText {
    static final int MOST_BYTES = 256 << 20;

    private static final int LONGEST_LINE = 1000;
    private static final Pattern WORD = Pattern.compile("'[^']*'|[^\\s,;\"]+");

    /** A number with a comma in it, on a line whose columns something else separates. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile(
            "(?=.*[\\d\"](?:[\\s;]+|\",\")[-+\\d\"])(?:.*[\\s;\"])?[-+]?\\d+,\\d+(?:[eEdD][-+]?\\d+)?(?:[\\s;\"].*)?");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    private final Path file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private int position;
    private long bytes;
    private int line;
    private int last;
    private boolean ended;
    private String comment = "";

    SpectrumText(Path file, InputStream raw) throws IOException {
        this.file = file;
        InputStream buffered = new BufferedInputStream(raw);
        buffered.mark(2);
        boolean gzip = buffered.read() == 0x1f && buffered.read() == 0x8b;
        buffered.reset();
        in = gzip ? new GZIPInputStream(buffered) : buffered;
    }

    /** The words of the next line that is neither blank nor a comment; none at the end of the file. */
    List<String> next() throws IOException {
        StringBuilder text = new StringBuilder();
        line++;
        for (int c = read(); c >= 0; c = read()) {
            boolean second = c == '\n' && last == '\r';
            last = c;
            ended = c == '\n' || c == '\r';
            if (!ended) {
                // The bytes of a byte-order mark are no part of a word.
                text.append(c < 0x80 ? (char) c : ' ');
                if (text.length() > LONGEST_LINE || c == 0) {
                    throw error("this is not a line of a CIRCE2 or GUINEA-PIG file");
                }
            } else if (!second) {
                if (hasContent(text)) {
                    break;
                }
                comment = text.toString().isBlank() ? comment : text.toString();
                text.setLength(0);
                line++;
            }
        }
        if (hasContent(text)
                && text.indexOf(",") >= 0
                && DECIMAL_COMMA.matcher(text).matches()) {
            throw error("the numbers have decimal commas. Write them with points");
        }
        return hasContent(text) ? words(text) : List.of();
    }

    /** The next line, which must be there and have this many words. */
    List<String> next(int count, String what) throws IOException {
        List<String> words = next();
        if (words.size() < count) {
            throw error(
                    words.isEmpty() || !ended ? "the file is cut off before the end of " + what : "expected " + what);
        }
        return words;
    }

    /** The words of the last comment, which may name the columns. */
    List<String> lastComment() {
        return words(comment);
    }

    Path file() {
        return file;
    }

    private static List<String> words(CharSequence line) {
        return WORD.matcher(line).results().map(MatchResult::group).toList();
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    double number(String word, double least, double most) {
        double value =
                isNumber(word) ? Double.parseDouble(word.replace('D', 'e').replace('d', 'e')) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw error("expected a number"
                    + (most < Double.MAX_VALUE
                            ? " from " + Words.number(least) + " to " + Words.number(most)
                            : least == 0 ? " of 0 or more" : "")
                    + ", not " + Words.quote(word));
        }
        return value;
    }

    RequestException error(String cause) {
        return new RequestException(file + ":" + line + ": " + cause + ".");
    }

    private static boolean hasContent(StringBuilder text) {
        String stripped = text.toString().strip();
        return WORD.matcher(stripped).find() && !stripped.startsWith("!") && !stripped.startsWith("# ");
    }

    private int read() throws IOException {
        if (position == filled) {
            try {
                filled = Math.max(0, in.read(buffer));
            } catch (EOFException | ZipException e) {
                throw new RequestException(file + ":" + line + ": the gzip file is cut off or damaged.", e);
            }
            position = 0;
            bytes += filled;
            if (bytes > MOST_BYTES) {
                throw error("the file passes the limit of " + (MOST_BYTES >> 20) + " MiB for a spectrum");
            }
        }
        return position < filled ? buffer[position++] & 0xFF : -1;
    }
}
