package hep.caliburn.report;

import hep.caliburn.request.Words;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as RFC 4180 has it. A number that is not finite leaves its cell empty. */
public final class Csv {
    private final StringBuilder text = new StringBuilder();

    public Csv(Object... headings) {
        add(headings);
    }

    public void add(Object... cells) {
        text.append(Stream.of(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\n")));
    }

    public byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Words.number(number) : "";
        }
        String text = value.toString();
        return text.matches("[^,\"\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
