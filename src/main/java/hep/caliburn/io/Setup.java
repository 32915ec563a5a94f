package hep.caliburn.io;

import hep.caliburn.beam.Beams;
import hep.caliburn.beam.IncomingPhotons;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Sample;
import hep.caliburn.model.Species;
import hep.caliburn.unweighting.Crossing;
import java.util.List;

/**
 * What formats need to know of a sample's card.
 *
 * @param beams those with which an event starts: a photon of beamstrahlung stands for its beam
 * @param scatters whether a beam gives off an equivalent photon, and goes on
 * @param spectrum its name without any folder, or empty
 * @param smeared whether the energies of the beams change from event to event
 */
public record Setup(
        List<Species> beams,
        Beams machine,
        Crossing crossing,
        boolean scatters,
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
        Beams nominal = settings.nominalBeams();
        boolean scatters = nominal.photons().has(IncomingPhotons.Source.EQUIVALENT);
        return new Setup(
                nominal.colliding(),
                nominal,
                new Crossing(settings.number(Key.CROSSING_ANGLE)),
                scatters,
                (Double) polarization.get(0),
                (Double) polarization.get(1),
                card.get(Key.SPECTRUM).orElse("").toString().replaceFirst(".*[/\\\\]", ""),
                scatters || card.has(Key.SPECTRUM) || nominal.spread() > 0,
                sample.weighted() || settings.flag(Key.STDHEP_EXTENDED),
                doubles.equals("always") || (doubles.equals("weighted") && sample.weighted()));
    }
}
