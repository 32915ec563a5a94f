package hep.caliburn.io;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Sample;
import hep.caliburn.model.Species;
import java.util.List;

/**
 * What formats need to know of a sample's card.
 *
 * @param spectrum its name without any folder, or empty
 * @param smeared whether the energies of the beams change from event to event
 */
public record Setup(
        List<Species> beams,
        double firstPolarization,
        double secondPolarization,
        String spectrum,
        boolean smeared,
        boolean extendedStdHep,
        boolean lcioDoubles) {
    /** Such as "e+ e- collisions". */
    public String title() {
        return beams.get(1) + " " + beams.get(0) + " collisions";
    }

    public static Setup of(Sample sample) {
        Card card = Card.parse(sample.card(), "the settings");
        Settings settings = new Settings(card);
        List<?> polarization = sample.polarization().isEmpty()
                ? (List<?>) card.get(Key.POLARIZATION).orElseThrow()
                : sample.polarization();
        // A card of an earlier release lacks the key, and its files had no doubles.
        String doubles = card.has(Key.LCIO_DOUBLES) ? settings.text(Key.LCIO_DOUBLES) : "never";
        return new Setup(
                settings.particles(),
                (Double) polarization.get(0),
                (Double) polarization.get(1),
                card.get(Key.SPECTRUM).orElse("").toString().replaceFirst(".*[/\\\\]", ""),
                card.has(Key.SPECTRUM) || settings.number(Key.ENERGY_SPREAD) > 0,
                sample.weighted() || settings.flag(Key.STDHEP_EXTENDED),
                doubles.equals("always") || (doubles.equals("weighted") && sample.weighted()));
    }
}
