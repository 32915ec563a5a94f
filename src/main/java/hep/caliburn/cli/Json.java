package hep.caliburn.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import hep.caliburn.Summary;
import hep.caliburn.event.CrossSection;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON that commands print, built from maps, lists, texts and numbers. */
final class Json {
    private Json() {}

    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    static Map<String, Object> of(CrossSection total, long seed, Map<Integer, Long> events) {
        return object(
                "sigma_pb",
                total.sigma(),
                "error_pb",
                total.error(),
                "seed",
                seed,
                "points",
                total.points(),
                "relative_variance",
                total.relativeVariance(),
                "processes",
                total.processes().stream()
                        .map(process -> object(
                                "final_state",
                                process.finalState(),
                                "number",
                                process.number(),
                                "sigma_pb",
                                process.sigma(),
                                "error_pb",
                                process.error(),
                                "events",
                                events.getOrDefault(process.number(), 0L)))
                        .toList(),
                "variations",
                total.variations().stream()
                        .map(point ->
                                object("name", point.name(), "sigma_pb", point.sigma(), "error_pb", point.error()))
                        .toList());
    }

    static Map<String, Object> of(Summary summary) {
        Map<String, Object> object = of(
                summary.sample().crossSection(), summary.sample().parts().get(0).seed(), summary.eventsByProcess());
        object.putAll(object(
                "events",
                summary.events(),
                "unweighting_efficiency",
                summary.efficiency(),
                "overweight_fraction",
                summary.overweight(),
                "event_points",
                summary.points(),
                "non_finite_weights",
                summary.nonFinite(),
                "files",
                summary.files().stream().map(Path::toString).toList()));
        return object;
    }

    static String text(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> object) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }
}
