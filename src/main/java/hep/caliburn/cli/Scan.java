package hep.caliburn.cli;

import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.model.Species;
import hep.caliburn.report.Csv;
import hep.caliburn.report.Figure;
import hep.caliburn.report.Heading;
import hep.caliburn.report.PointPlot;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cross sections at some values of a setting, in the forms that {@code xsec} prints. */
record Scan(Key key, List<Double> values, List<CrossSection> results) {
    Map<String, Object> json(long seed) {
        List<Map<String, Object>> points = IntStream.range(0, values.size())
                .mapToObj(i -> {
                    Map<String, Object> object = Json.object(name(), values.get(i));
                    object.putAll(Json.of(results.get(i), seed, Map.of()));
                    return object;
                })
                .toList();
        return points.size() == 1 ? points.get(0) : Json.object("seed", seed, "key", name(), "scan", points);
    }

    String table() {
        if (values.size() == 1) {
            return Columns.of(results.get(0), Map.of());
        }
        Columns table = new Columns()
                .addAll(Stream.concat(
                        Stream.of(key == Key.SQRT_S ? "sqrt(s) [GeV]" : key),
                        totals(0).map(one -> (one.name().isEmpty() ? "cross section" : one.name()) + " [pb]")));
        for (int i = 0; i < values.size(); i++) {
            table.addAll(Stream.concat(
                    Stream.of(Words.number(values.get(i))),
                    totals(i).map(one -> Words.measurement(one.sigma(), one.error()))));
        }
        return table.toString();
    }

    byte[] csv() {
        Csv csv = new Csv(Stream.concat(
                        Stream.of(name()),
                        totals(0)
                                .map(one -> one.name().isEmpty() ? "" : one.name() + "_")
                                .flatMap(prefix -> Stream.of(prefix + "sigma_pb", prefix + "error_pb")))
                .toArray());
        for (int i = 0; i < values.size(); i++) {
            csv.add(Stream.concat(
                            Stream.of(values.get(i)), totals(i).flatMap(one -> Stream.of(one.sigma(), one.error())))
                    .toArray());
        }
        return csv.bytes();
    }

    Figure plot(List<Species> beams) {
        return PointPlot.of(
                Heading.of(
                        beams,
                        results.get(0).processes().stream()
                                .map(CrossSection.State::finalState)
                                .toList()),
                key == Key.SQRT_S ? "\u221as [GeV]" : key.toString(),
                "cross section [pb]",
                IntStream.range(0, values.size())
                        .mapToObj(i -> new PointPlot.Measurement(
                                values.get(i),
                                results.get(i).sigma(),
                                results.get(i).error()))
                        .toList(),
                true);
    }

    private String name() {
        return key == Key.SQRT_S ? "sqrt_s" : key.toString();
    }

    /** The nominal cross section, with no name, and then those at the parameter points. */
    private Stream<CrossSection.Variation> totals(int point) {
        CrossSection total = results.get(point);
        return Stream.concat(
                Stream.of(new CrossSection.Variation("", total.sigma(), total.error())), total.variations().stream());
    }
}
