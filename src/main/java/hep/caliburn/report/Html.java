package hep.caliburn.report;

import hep.caliburn.io.Markup;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frame of a self-contained page: no script, and nothing to load. */
final class Html {
    private static final String STYLE = """
            body { font: 16px/1.45 Helvetica, Arial, sans-serif; color: #222; background: #fff; }
            body { margin: 2rem auto; padding: 0 1.5rem; max-width: 84rem; }
            h1 { font-size: 1.6rem; margin-bottom: 0.2rem; }
            h2 { font-size: 1.2rem; margin-top: 2rem; border-bottom: 1px solid #ddd; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: 0.2rem 2rem 0.2rem 0; white-space: nowrap; }
            td:last-child { white-space: normal; }
            tr.total { font-weight: bold; border-top: 1px solid #999; }
            pre { background: #f6f6f6; padding: 1rem; overflow-x: auto; }
            .plots { display: grid; gap: 1rem; }
            .plots { grid-template-columns: repeat(auto-fill, minmax(min(32rem, 100%), 1fr)); }
            """;

    private Html() {}

    static byte[] page(String title, String body) {
        return ("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                        + element("title", title) + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n" + body
                        + "</body>\n</html>\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    static String element(String name, String text) {
        return "<" + name + ">" + Markup.content(text) + "</" + name + ">\n";
    }

    /** The first row is the heading. */
    static String table(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> row(
                        "<tr>",
                        i == 0 ? "th" : "td",
                        rows.get(i).stream().map(cell -> cell.replace(" +- ", " \u00b1 "))))
                .collect(Collectors.joining("", "<table>\n", "</table>\n"));
    }

    static String row(String opening, String cell, Stream<String> texts) {
        return texts.map(text -> element(cell, text)).collect(Collectors.joining("", opening, "</tr>\n"));
    }
}
