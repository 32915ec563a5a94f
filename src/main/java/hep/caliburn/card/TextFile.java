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

/** The one place where text that people saved is decoded. */
public final class TextFile {
    private TextFile() {}

    /** The text of a file in UTF-8, UTF-16, UTF-32 or a Windows code page, with plain line ends. */
    public static String read(Path file, int mostBytes) {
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
            text = lines(new String(bytes, Charset.forName("windows-1252")));
            requireUnambiguous(text, file);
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

    /** Code pages agree on quotes, dashes and spaces, and comments do not matter; any other letter would be a guess. */
    private static void requireUnambiguous(String text, Path file) {
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            char quote = 0;
            for (char c : straightQuotes(plain(line)).toCharArray()) {
                if (c == '#' && quote == 0) {
                    break;
                }
                if (c == '"' || c == '\'') {
                    quote = quote == 0 ? c : quote == c ? 0 : quote;
                }
                if (c > 127) {
                    throw new RequestException(
                            file + ":" + number
                                    + ": this line has a character whose meaning depends on the code page. Save the file as UTF-8.");
                }
            }
        }
    }
}
