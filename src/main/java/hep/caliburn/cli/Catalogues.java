package hep.caliburn.cli;

import hep.caliburn.batch.SampleSet;
import hep.caliburn.request.Words;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The samples of a set as a table, and as the JSON that FCCAnalyses reads. */
final class Catalogues {
    static final String FILE = "catalogue.json";

    private Catalogues() {}

    static String table(Collection<SampleSet.Entry> entries, String heading, Function<SampleSet.Entry, String> last) {
        Columns table = new Columns().add("sample", "cross section [pb]", "events", "luminosity [1/fb]", heading);
        entries.forEach(entry -> table.add(
                entry.name(),
                Words.measurement(entry.sigma(), entry.error()),
                entry.events(),
                Words.format("%.4g", entry.luminosity()),
                last.apply(entry)));
        return table.toString();
    }

    static String table(List<SampleSet.Entry> entries) {
        return table(entries, "weight", entry -> Words.format("%.4g", entry.weight()));
    }

    /** The weights are counted in units of their mean, as an analysis that fills with 1 needs them. */
    static String json(Collection<SampleSet.Entry> entries) {
        Map<String, Object> samples = new LinkedHashMap<>();
        entries.forEach(entry -> samples.put(
                entry.name(),
                Json.object(
                        "numberOfEvents",
                        entry.events(),
                        "sumOfWeights",
                        (double) entry.events(),
                        "crossSection",
                        entry.sigma(),
                        "kfactor",
                        1.0,
                        "matchingEfficiency",
                        1.0,
                        "error_pb",
                        entry.error(),
                        "luminosity_per_fb",
                        entry.luminosity(),
                        "weight",
                        entry.weight())));
        return Json.text(samples);
    }
}
