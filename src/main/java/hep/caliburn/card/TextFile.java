package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where text that people saved is decoded. */
public final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** A TOML string of any kind, or one in the curly quotes of a word processor. */
    private static final String STRING = String.join(
            "|",
            "\"{3}(?s:.*?)\"{3,5}",
            "'{3}(?s:.*?)'{3,5}",
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"",
            "'[^'\\n]*+'",
            "[\"\\u201c-\\u201e][^\"\\u201c-\\u201e\\n]*+[\"\\u201c-\\u201e]",
            "[\\u2018-\\u201a][^\\u2018-\\u201a\\n]*+[\\u2018-\\u201a]");

    private static final Pattern TOKEN =
            Pattern.compile("(?<comment>#[^\\n]*+)|(?<![\\w-])(?i:title|\"title\"|'title')\\h*=\\h*(?<title>" + STRING
                    + ")|" + STRING + "|[^\\x00-\\x7f]");

    /** What Windows-1252 makes of a byte that it lacks, of another alphabet, and of UTF-8. */
    private static final Pattern GARBLED =
            Pattern.compile("\\ufffd|[\\u00a1-\\u00ff]{4}|[\\u00c2\\u00c3\\u00ce\\u00cf][\\u00a1-\\u00bf]");

    private TextFile() {}

    /** The text of a card in UTF-8, UTF-16, UTF-32 or a Windows code page, with plain line ends. */
    public static String read(Path file, int mostBytes) {
        return read(file, mostBytes, text -> requireUnambiguous(text, file));
    }

    /** The same for a table. No code page changes a number or a particle's name, and its other cells are not read. */
    public static String readTable(Path file, int mostBytes) {
        return read(file, mostBytes, text -> {});
    }

    private static String read(Path file, int mostBytes, Consumer<String> codePageCheck) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(mostBytes + 1);
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
        if (bytes.length > mostBytes) {
            throw new RequestException(
                    file + " is larger than the limit of " + (mostBytes >> 10) + " KiB. Is it the right file?");
        }
        Charset charset = charset(bytes);
        String text;
        try {
            text = lines(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new RequestException(file + " is cut off or not valid " + charset + ". Save it as UTF-8.", e);
            }
            text = lines(new String(bytes, WESTERN));
            if (text.indexOf(0) < 0) {
                codePageCheck.accept(text);
            }
        }
        if (text.indexOf(0) >= 0) {
            throw new RequestException(file + " is not a text file.");
        }
        return text;
    }

    /** Replaces the dashes and spaces that word processors put for the plain ones. */
    public static String plain(String text) {
        return text.chars().allMatch(c -> c < 128)
                ? text
                : text.replaceAll("[\\u2010-\\u2014\\u2212]", "-")
                        .replaceAll("[\\u00a0\\u2000-\\u200a\\u202f\\u3000]", " ")
                        .replaceAll("[\\u200b\\ufeff]", "");
    }

    static String straightQuotes(String text) {
        return text.replaceAll("[\\u201c-\\u201e]", "\"").replaceAll("[\\u2018-\\u201a]", "'");
    }

    private static String lines(String text) {
        String body = text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
        return body.endsWith("\u001a") ? body.substring(0, body.length() - 1) : body;
    }

    private static Charset charset(byte[] bytes) {
        int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0 || (head & 0xFFFF) == 0) {
            return Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /**
     * Code pages agree on quotes, dashes and spaces, and comments and titles change no result. A letter anywhere else
     * would be a guess at a name.
     */
    private static void requireUnambiguous(String text, Path file) {
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            boolean doubtful = token.group("title") != null
                    ? GARBLED.matcher(token.group()).find()
                    : token.group("comment") == null
                            && straightQuotes(plain(token.group())).chars().anyMatch(c -> c > 127);
            if (doubtful) {
                long line = text.substring(0, token.start() + 1).lines().count();
                throw new RequestException(
                        file + ":" + line
                                + ": this line has a character whose meaning depends on the code page. Save the file as UTF-8.");
            }
        }
    }
}
