package hep.caliburn.io;

import hep.caliburn.request.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The lines of a text file, none longer than a limit, and the words of the current one. */
public final class Lines {
    private static final int LONGEST = 1 << 16;

    private final InputStream in;
    private final byte[] buffer = new byte[2 * LONGEST];
    private int start;
    private int end;
    private String indented = "";
    private String line = "";
    private int position;

    public Lines(InputStream in) {
        this.in = in;
    }

    /** Moves to the next line, which must be there, and must be complete. */
    public String next() throws IOException {
        for (int i = start; ; i++) {
            if (i - start > LONGEST) {
                throw new IOException("a line is longer than " + LONGEST + " characters");
            }
            if (i == end) {
                i -= start;
                if (!refill()) {
                    throw new EOFException();
                }
            }
            if (buffer[i] == '\n') {
                indented = new String(buffer, start, i - start, StandardCharsets.ISO_8859_1);
                line = indented.strip();
                start = i + 1;
                position = 0;
                return line;
            }
        }
    }

    /** The current line with the spaces at its start. */
    public String indented() {
        return indented.stripTrailing();
    }

    public void expect(String wanted) throws IOException {
        if (!next().equals(wanted)) {
            throw unexpected();
        }
    }

    /** Requires that only blank space follows. Reading to the end also checks the sums of a compressed file. */
    public void expectEnd() throws IOException {
        do {
            while (start < end) {
                if (!Character.isWhitespace(buffer[start++])) {
                    throw new IOException("something follows its end mark");
                }
            }
        } while (refill());
    }

    public IOException unexpected() {
        return new IOException("unexpected line " + Words.quote(line));
    }

    public boolean hasWord() {
        return position < line.length();
    }

    public String word() throws IOException {
        if (!hasWord()) {
            throw unexpected();
        }
        int from = position;
        int space = line.indexOf(' ', from);
        int to = space < 0 ? line.length() : space;
        position = to;
        while (hasWord() && line.charAt(position) == ' ') {
            position++;
        }
        return line.substring(from, to);
    }

    public int integer() throws IOException {
        return Integer.parseInt(word());
    }

    public double number() throws IOException {
        return Double.parseDouble(word());
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int count = in.read(buffer, end, buffer.length - end);
        end += Math.max(0, count);
        return count > 0;
    }
}
