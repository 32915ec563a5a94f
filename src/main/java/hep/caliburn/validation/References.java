package hep.caliburn.validation;

import hep.caliburn.Run;
import hep.caliburn.beam.Spectra;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;

/** The comparisons with numbers from other programs, which are resources of this package. */
public final class References {
    /** For what separates the conventions of WHIZARD from ours, beyond the shift that its rows list. */
    private static final double WHIZARD_ALLOWANCE = 0.0015;

    private static final double FINEST_PRECISION = 1e-3;
    private static final double COARSEST_PRECISION = 1e-2;

    private References() {}

    /** Each row reaches the paper's error or 0.1%, whichever is larger. */
    public static Suite paperTables() {
        return new Suite(
                "Tables 5-13",
                rows("paper-tables.tsv", "final_state").stream()
                        .<LongFunction<Outcome>>map(row -> seed -> {
                            Value paper = new Value(row.number("paper_pb"), row.number("paper_err"));
                            Value reference = reference(row);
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
                rows("cross-sections.tsv", "final_state").stream()
                        .<LongFunction<Outcome>>map(row -> seed -> {
                            Card card = request(row, MatrixElementTables.scheme("paper"));
                            String name = (row.text("final_state") + " " + row.text("sqrt_s") + " "
                                            + row.text("settings"))
                                    .strip();
                            return Outcome.of(name, integrate(card, seed), reference(row));
                        })
                        .toList());
    }

    /** Two-photon and single-W cross sections with exact masses. */
    public static Suite massive(double precision) {
        return new Suite(
                "Exact masses",
                rows("massive-cross-sections.tsv", "final_state").stream()
                        .<LongFunction<Outcome>>map(row -> seed -> Outcome.of(
                                row.text("id"),
                                integrate(
                                        request(row)
                                                .with(Key.DIAGRAMS, row.text("diagrams"))
                                                .with(Key.PRECISION, precision),
                                        seed),
                                reference(row)))
                        .toList());
    }

    /**
     * Against MadGraph, with the allowance of 0.1% for two particles and 0.3% for three that its errors need at three
     * standard deviations.
     */
    public static Suite general() {
        return new Suite(
                "Other states and beams",
                rows("general-cross-sections.tsv", "final_state").stream()
                        .<LongFunction<Outcome>>map(row -> seed -> {
                            Value listed = reference(row);
                            int particles = row.text("final_state").split(" ", -1).length;
                            double allowance = particles == 2 ? 1e-3 : particles == 3 ? 3e-3 : 0;
                            return Outcome.of(
                                    row.text("id"),
                                    integrate(request(row).with(Key.PARTICLES, row.text("beams")), seed),
                                    new Value(listed.value(), listed.error() + allowance / 3 * listed.value()));
                        })
                        .toList());
    }

    /** Against WHIZARD. Rows that need a file of a spectrum are left out unless there is a folder to find it in. */
    public static Suite whizard(double precision, Optional<Path> spectra) {
        List<LongFunction<Outcome>> checks = new ArrayList<>();
        for (Sheet.Row row : rows("whizard-cross-sections.tsv", "final_state")) {
            Value shifted = reference(row).times(1 + row.number("expected_shift"));
            Value expected =
                    new Value(shifted.value(), Math.hypot(shifted.error(), WHIZARD_ALLOWANCE * shifted.value()));
            withSpectrumIn(spectra, request(row).with(Key.PRECISION, precision))
                    .ifPresent(card -> checks.add(seed -> Outcome.of(row.text("id"), integrate(card, seed), expected)));
        }
        return new Suite("WHIZARD", checks);
    }

    /** The card with its file of a spectrum in a folder; empty if it needs one and there is no folder. */
    static Optional<Card> withSpectrumIn(Optional<Path> folder, Card card) {
        Optional<String> file = card.get(Key.SPECTRUM).map(Object::toString).filter(Spectra::isFile);
        return file.isEmpty()
                ? Optional.of(card)
                : folder.map(path -> {
                    Path found = path.resolve(file.get());
                    return card.with(Key.SPECTRUM, found.toString()).with(Key.SPECTRUM_SHA256, Spectra.checksum(found));
                });
    }

    /** The request of a row, with its settings on top of the defaults. */
    static Card request(Sheet.Row row) {
        return request(row, Card.empty());
    }

    private static Value reference(Sheet.Row row) {
        return new Value(row.number("reference_pb"), row.number("reference_err"));
    }

    /** A card with further settings, written as key=value and separated by spaces. */
    static Card with(Card start, String settings) {
        Card card = start;
        for (String setting : settings.split(" ", -1)) {
            String[] parts = setting.split("=", -1);
            card = setting.isEmpty() ? card : card.with(parts[0], parts[1]);
        }
        return card;
    }

    private static Card request(Sheet.Row row, Card start) {
        return with(start, row.text("settings"))
                .with(Key.PROCESS, row.text("final_state"))
                .with(Key.SQRT_S, row.number("sqrt_s"))
                .with(Key.CUTS, row.text("cuts"));
    }

    /** The rows of a table, which must have the column named. */
    public static List<Sheet.Row> rows(String resource, String column) {
        List<Sheet.Row> rows = new ArrayList<>();
        Sheet.rows(text(resource), resource, List.of(column)).forEachRemaining(rows::add);
        return rows;
    }

    static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(References.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Value integrate(Card card, long seed) {
        return Value.of(Run.of(card.with(Key.SEED, seed).with(Key.THREADS, 1)).crossSection());
    }

    private static Card card(Sheet.Row row) {
        return MatrixElementTables.scheme("paper")
                .with(Key.PROCESS, row.text("final_state"))
                .with(Key.SQRT_S, row.number("sqrt_s"))
                .with(Key.CUTS, row.text("cuts"));
    }
}
