package hep.caliburn.validation;

import hep.caliburn.MatrixElements;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;

/** The comparisons with numbers from other programs, which are resources of this package. */
public final class References {
    /** The agreement that every squared matrix element must reach. */
    public static final double MATRIX_ELEMENT_TOLERANCE = 1e-10;

    private static final double FINEST_PRECISION = 1e-3;
    private static final double COARSEST_PRECISION = 1e-2;

    private References() {}

    /** Each row reaches the paper's error or 0.1%, whichever is larger. */
    public static Suite paperTables() {
        return new Suite(
                "Tables 5-13",
                rows("paper-tables.tsv").stream()
                        .<LongFunction<Outcome>>map(row -> seed -> {
                            Value paper = new Value(row.number("paper_pb"), row.number("paper_err"));
                            Value reference = new Value(row.number("reference_pb"), row.number("reference_err"));
                            double precision = Math.max(
                                    FINEST_PRECISION,
                                    Math.min(COARSEST_PRECISION, 0.95 * paper.error() / reference.value()));
                            Value ours = integrate(
                                    card(row)
                                            .with(Key.DIAGRAMS, row.text("diagrams"))
                                            .with(Key.PRECISION, precision),
                                    seed);
                            return new Outcome(
                                    row.text("id"),
                                    ours,
                                    Optional.of(paper),
                                    reference,
                                    Math.max(paper.error(), FINEST_PRECISION * ours.value()),
                                    row.text("paper_disagrees"));
                        })
                        .toList());
    }

    public static Suite crossSections() {
        return new Suite(
                "Further cross sections",
                rows("cross-sections.tsv").stream()
                        .<LongFunction<Outcome>>map(row -> seed -> {
                            String[] setting = row.text("settings").split("=", -1);
                            Card card = setting.length == 2 ? card(row).with(setting[0], setting[1]) : card(row);
                            String name = (row.text("final_state") + " " + row.text("sqrt_s") + " "
                                            + row.text("settings"))
                                    .strip();
                            return Outcome.of(
                                    name,
                                    integrate(card, seed),
                                    new Value(row.number("reference_pb"), row.number("reference_err")));
                        })
                        .toList());
    }

    /** For each scheme, the largest relative difference of any point and beam helicity. */
    public static Map<String, Double> matrixElements(boolean vector) {
        Map<String, MatrixElements> schemes = new HashMap<>();
        Map<String, Double> worst = new TreeMap<>();
        for (Sheet.Row row : rows("matrix-elements.tsv")) {
            MatrixElements.Values values = schemes.computeIfAbsent(
                            row.text("scheme"),
                            name -> new MatrixElements(scheme(name).with(Key.VECTOR, vector)))
                    .at(row);
            for (int i = 0; i < MatrixElements.Values.NAMES.size(); i++) {
                double expected = row.number(MatrixElements.Values.NAMES.get(i));
                worst.merge(
                        row.text("scheme"),
                        Math.abs(values.list().get(i) - expected) / (expected == 0 ? Double.MIN_VALUE : expected),
                        Math::max);
            }
        }
        return worst;
    }

    /** The settings of a scheme of the table of matrix elements. */
    public static Card scheme(String name) {
        Card paper = Card.empty().with(Key.PRESET, "excalibur");
        return switch (name) {
            case "paper" -> paper;
            case "paper+qcd" -> paper.with(Key.QCD, true).with(Key.ALPHA_S, 0.118);
            case "paper+higgs" ->
                paper.with(Key.DIAGRAMS, "higgs")
                        .with(Key.MH, 125)
                        .with(Key.WIDTH_H, 0.0041)
                        .with(Key.YUKAWA_MB, 3);
            case "cms" ->
                Card.empty()
                        .with(Key.ALPHA, 1 / 132.2)
                        .with(Key.MW, 80.379)
                        .with(Key.WIDTH_W, 2.085)
                        .with(Key.MZ, 91.1876)
                        .with(Key.WIDTH_Z, 2.4952)
                        .with(Key.MT, 0);
            default -> throw new IllegalArgumentException(name);
        };
    }

    public static List<Sheet.Row> rows(String resource) {
        try (InputStream in = Objects.requireNonNull(References.class.getResourceAsStream(resource))) {
            List<Sheet.Row> rows = new ArrayList<>();
            Sheet.rows(new String(in.readAllBytes(), StandardCharsets.UTF_8), resource, List.of("final_state"))
                    .forEachRemaining(rows::add);
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Value integrate(Card card, long seed) {
        return Value.of(Run.of(card.with(Key.SEED, seed).with(Key.THREADS, 1)).crossSection());
    }

    private static Card card(Sheet.Row row) {
        return scheme("paper")
                .with(Key.PROCESS, row.text("final_state"))
                .with(Key.SQRT_S, row.number("sqrt_s"))
                .with(Key.CUTS, row.text("cuts"));
    }
}
