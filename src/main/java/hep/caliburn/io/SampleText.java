package hep.caliburn.io;

import hep.caliburn.card.StoredCards;
import hep.caliburn.card.TomlWriter;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** The record that every file carries: the run card, then a TOML table about the sample. It is plain ASCII. */
public final class SampleText {
    /** The most characters that a record may have. */
    public static final int LONGEST = 1 << 20;

    private static final long FORMAT = 3;
    private static final String TABLE = "\n[sample]\n";

    private SampleText() {}

    public static String write(Sample sample) {
        CrossSection total = sample.crossSection();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("format", FORMAT);
        values.put("version", sample.version());
        values.put("events", sample.events());
        values.put("weighted", sample.weighted());
        values.put("sqrt_s", sample.sqrtS());
        values.put("alpha", sample.alpha());
        values.put("alpha_s", sample.alphaS());
        values.put("sigma_pb", total.sigma());
        values.put("error_pb", total.error());
        values.put("points", total.points());
        values.put("largest_weight_pb", sample.largestWeight());
        values.put("variations", sample.variations());
        if (!sample.ratios().isEmpty()) {
            values.put(
                    "variation_ratios",
                    sample.ratios().stream()
                            .map(r -> List.of(r.value(), r.error()))
                            .toList());
        }
        if (!sample.polarization().isEmpty()) {
            values.put("polarization", sample.polarization());
        }
        values.put(
                "processes",
                total.processes().stream()
                        .map(p -> List.<Object>of(p.number(), p.finalState(), p.sigma(), p.error()))
                        .toList());
        values.put("parts", runs(sample.parts()));
        StringBuilder text = new StringBuilder(sample.card()).append(TABLE);
        values.forEach((key, value) -> text.append(key + " = " + TomlWriter.value(value) + "\n"));
        if (text.length() > LONGEST) {
            throw new RequestException(
                    "the settings take more than " + LONGEST + " characters in a file's header. Shorten the card.");
        }
        return text.toString();
    }

    public static Sample read(String text) throws IOException {
        int start = text.indexOf(TABLE);
        if (start < 0 || text.length() > LONGEST) {
            throw new IOException("it has no record of its settings");
        }
        TomlParseResult table = Toml.parse(
                text.substring(start + TABLE.length()),
                TomlParseOptions.sourceless().withMaxNestingDepth(4));
        if (table.get("format") instanceof Long format && format > FORMAT) {
            throw new IOException(
                    "it has format " + format + ", from a newer Caliburn, and this one reads up to " + FORMAT);
        }
        if (table.hasErrors()) {
            throw new IOException("the record of its settings is damaged");
        }
        Function<String, Object> value = key -> Objects.requireNonNull(table.get(key));
        List<CrossSection.State> processes = rows(value.apply("processes")).stream()
                .map(row -> new CrossSection.State(
                        integer(row.get(0)), (String) row.get(1), number(row.get(2)), number(row.get(3))))
                .toList();
        List<String> variations = ((TomlArray) value.apply("variations"))
                .toList().stream().map(String.class::cast).toList();
        List<Sample.Ratio> ratios = table.contains("variation_ratios")
                ? rows(value.apply("variation_ratios")).stream()
                        .map(row -> new Sample.Ratio(number(row.get(0)), number(row.get(1))))
                        .toList()
                : List.of();
        List<Double> polarization = table.getArrayOrEmpty("polarization").toList().stream()
                .map(one -> ((Number) one).doubleValue())
                .toList();
        if ((!ratios.isEmpty() && ratios.size() != variations.size())
                || (!polarization.isEmpty() && polarization.size() != 2)) {
            throw new IOException("the record of its settings is damaged");
        }
        return new Sample(
                (String) value.apply("version"),
                StoredCards.upgraded(text.substring(0, start)),
                number(value.apply("sqrt_s")),
                number(value.apply("alpha")),
                number(value.apply("alpha_s")),
                (Boolean) value.apply("weighted"),
                variations,
                new CrossSection(
                        number(value.apply("sigma_pb")),
                        number(value.apply("error_pb")),
                        (Long) value.apply("points"),
                        processes),
                number(value.apply("largest_weight_pb")),
                parts(rows(value.apply("parts"))),
                ratios,
                polarization);
    }

    /**
     * One row for each run of consecutive shards: seed, first and last shard, shards, total events, cross section,
     * error and, in a merge of several integrations, the tuning seed.
     */
    private static List<List<Object>> runs(List<Sample.Part> parts) {
        List<List<Object>> rows = new ArrayList<>();
        Sample.Part following = null;
        for (Sample.Part part : parts) {
            if (part.equals(following)) {
                rows.get(rows.size() - 1).set(2, part.shard());
            } else {
                rows.add(new ArrayList<>(List.<Object>of(
                        part.seed(),
                        part.shard(),
                        part.shard(),
                        part.shards(),
                        part.total(),
                        part.sigma(),
                        part.error())));
                part.tuningSeed().ifPresent(rows.get(rows.size() - 1)::add);
            }
            following = new Sample.Part(
                    part.seed(),
                    part.shard() + 1,
                    part.shards(),
                    part.total(),
                    part.sigma(),
                    part.error(),
                    part.tuningSeed());
        }
        return rows;
    }

    private static List<Sample.Part> parts(List<List<Object>> rows) throws IOException {
        List<Sample.Part> parts = new ArrayList<>();
        for (List<Object> row : rows) {
            int shards = integer(row.get(3));
            OptionalLong tuningSeed = row.size() > 7 ? OptionalLong.of((Long) row.get(7)) : OptionalLong.empty();
            for (int shard = integer(row.get(1)); shard <= integer(row.get(2)); shard++) {
                if (shard < 0 || shard >= shards || shards > Sample.MOST_PARTS || parts.size() >= Sample.MOST_PARTS) {
                    throw new IOException("its list of shards is damaged");
                }
                parts.add(new Sample.Part(
                        (Long) row.get(0),
                        shard,
                        shards,
                        (Long) row.get(4),
                        number(row.get(5)),
                        number(row.get(6)),
                        tuningSeed));
            }
        }
        if (parts.isEmpty()) {
            throw new IOException("its list of shards is damaged");
        }
        return parts;
    }

    private static List<List<Object>> rows(Object array) {
        return ((TomlArray) array)
                .toList().stream().map(row -> ((TomlArray) row).toList()).toList();
    }

    private static int integer(Object value) {
        return Math.toIntExact((Long) value);
    }

    private static double number(Object value) {
        double number = ((Number) value).doubleValue();
        if (!(number >= 0 && number < 1e100)) {
            throw new ArithmeticException();
        }
        return number;
    }
}
