package hep.caliburn;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.StoredCards;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A saved tuning, with its settings, cross sections and caps. {@link Run#tune} makes one. */
public final class Grid {
    private final Path file;
    private final GridFile content;

    private Grid(Path file, GridFile content) {
        this.file = file;
        this.content = content;
    }

    /** Reads a grid file, and refuses one that is damaged or from a newer version. */
    public static Grid read(Path file) {
        return new Grid(file, GridFile.read(file));
    }

    /** The full settings that it was made with. */
    public Card card() {
        return Card.parse(content.card(), file.toString());
    }

    /** Its physics settings alone, as the start of a card for a sample. */
    public Card physics() {
        Card card = card();
        for (Key key : Key.values()) {
            card = key.isPhysics() ? card : card.without(key);
        }
        return card;
    }

    GridFile content() {
        return content;
    }

    /**
     * A card for a run from this grid, which gives the physics settings that the card does not name. It says how the
     * grid was made, so that the card alone gives the same events again. Shards of one sample need one seed, so a shard
     * without a seed takes the grid's.
     */
    Card adopt(Card given) {
        Settings mine = new Settings(card());
        Card card = withPhysicsOf(mine.card(), given);
        Settings wanted = new Settings(card);
        List<String> differences = new ArrayList<>(wanted.differences(
                mine,
                key -> key.isPhysics() || (card.has(key) && (key == Key.TUNING || key == Key.TUNING_SEED)),
                "here",
                "in the grid"));
        differences.addAll(wanted.differences(
                mine,
                key -> (key == Key.PRECISION || key == Key.OVERWEIGHT)
                        && card.has(key)
                        && wanted.number(key) < mine.number(key),
                "here",
                "in the grid"));
        if (!differences.isEmpty()) {
            throw new RequestException(file + " was made for other settings: " + String.join("; ", differences)
                    + ". Tune again, or use the grid's settings.");
        }
        StoredCards.readOtherwise(mine, content.version()).ifPresent(this::refuseAsMisread);

        Card adopted = card.has(Key.SHARD) && !card.has(Key.SEED) ? card.with(Key.SEED, mine.whole(Key.SEED)) : card;
        for (Key key : List.of(Key.PROCESS, Key.CUTS, Key.PRECISION, Key.OVERWEIGHT, Key.TUNING, Key.TUNING_SEED)) {
            adopted = adopted.with(key, mine.card().get(key).orElseThrow());
        }
        return adopted;
    }

    /** Refuses what only the files and states of a run can show to have been read otherwise. */
    void requireSameReading(Plan plan, Settings settings) {
        if (content.version() < 3
                && settings.beams()
                        .spectrum()
                        .filter(spectrum -> spectrum.origin().weighted())
                        .isPresent()) {
            refuseAsMisread("ignored the weights in " + settings.text(Key.SPECTRUM));
        }
        if (!plan.states().stream().allMatch(state -> content.states().containsKey(state.toString()))) {
            refuseAsMisread("selected fewer final states by "
                    + Words.quote(settings.diagrams().toString()));
        }
    }

    private void refuseAsMisread(String how) {
        throw new RequestException(file + " is from a release that " + how
                + ", so its cross section is not that of its card. Tune again.");
    }

    private static Card withPhysicsOf(Card stored, Card given) {
        Card card = given;
        for (Key key : Key.values()) {
            if (key.isPhysics() && stored.has(key) && !given.has(key)) {
                card = card.with(key, stored.get(key).orElseThrow());
            }
        }
        return card;
    }
}
