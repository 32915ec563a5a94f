package hep.caliburn.selection;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The place of the parser in a text of the cut language. */
final class CutScanner {
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");

    private final String text;
    private int position;

    CutScanner(String text) {
        this.text = text;
    }

    boolean atEnd() {
        skipSpace();
        return position == text.length();
    }

    @Nullable
    String match(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    @Nullable
    String word() {
        return match(WORD);
    }

    boolean acceptWord(String word) {
        int start = position;
        boolean found = word.equalsIgnoreCase(word());
        position = found ? position : start;
        return found;
    }

    boolean accept(String symbol) {
        skipSpace();
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected(Words.quote(symbol));
        }
    }

    /** What stands before the next closing parenthesis, which is passed. */
    String upToClosing() {
        int start = position;
        int end = text.indexOf(')', start);
        position = end < 0 ? text.length() : end;
        expect(")");
        return text.substring(start, end);
    }

    RequestException unexpected(String wanted) {
        return error(
                "expected " + wanted + (atEnd() ? " at the end" : " before " + Words.quote(text.substring(position))));
    }

    RequestException error(String cause) {
        return new RequestException("cannot read " + Words.quote(text) + ": " + cause + ".");
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }
}
