package hep.caliburn.validation;

import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cards of {@code cards/production}, which are resources of this package, against the experiments' cross sections.
 */
public final class Production {
    public static final double TOLERANCE = 0.01;

    private static final double PRECISION = 1e-3;

    /**
     * One sample.
     *
     * @param mimic our result with the setting that does as the source did, where a cause is known
     */
    public record Comparison(String name, Value ours, double published, String cause, Optional<Value> mimic) {
        public double difference(Value value) {
            return value.value() / published - 1;
        }

        /** False where the source had an input that we lack, so that there is nothing to hold the result to. */
        public boolean isJudged() {
            return cause.isEmpty() || mimic.isPresent();
        }

        public boolean passes() {
            return !isJudged() || Math.abs(difference(mimic.orElse(ours))) < TOLERANCE;
        }
    }

    private Production() {}

    /** Each comparison is made when the stream reaches it. */
    public static Stream<Comparison> compare(long seed, int threads) {
        return References.rows("production-samples.tsv", "id").stream().map(row -> {
            Card card = card(row.text("id"))
                    .with(Key.SEED, seed)
                    .with(Key.THREADS, threads)
                    .with(Key.PRECISION, PRECISION);
            return new Comparison(
                    row.text("id"),
                    integrate(card),
                    row.number("published_pb"),
                    row.text("cause"),
                    Optional.of(row.text("mimic"))
                            .filter(setting -> !setting.isEmpty())
                            .map(setting -> integrate(References.with(card, setting))));
        });
    }

    static Card card(String name) {
        return Card.parse(References.text("production/" + name + ".toml"), name);
    }

    private static Value integrate(Card card) {
        return Value.of(Run.of(card).crossSection());
    }
}
