package hep.caliburn.card;

import hep.caliburn.beam.Beams;
import hep.caliburn.beam.IncomingPhotons;
import hep.caliburn.beam.Spectra;
import hep.caliburn.beam.Spectrum;
import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The beams of a card. A spectrum is read once, and only when it is needed: a stored card may outlive its file. */
final class BeamSettings {
    private final Settings settings;
    private final Card card;
    private @Nullable Beams beams;
    private @Nullable String checksum;

    BeamSettings(Settings settings) {
        this.settings = settings;
        card = settings.card();
    }

    synchronized Beams beams() {
        if (beams == null) {
            Beams plain = withoutSpectrum();
            beams = card.has(Key.SPECTRUM) ? plain.with(spectrum(plain)) : plain;
        }
        return beams;
    }

    Beams withoutSpectrum() {
        List<Double> energies = settings.energies();
        if (energies.size() > 1) {
            throw new RequestException(
                            "beams.sqrt_s has " + energies.size() + " values, but only xsec scans energies. Give one.")
                    .at(card.place(Key.SQRT_S));
        }
        boolean resolved = settings.text(Key.PHOTONS).equals("resolved");
        IncomingPhotons photons = photons();
        boolean radiation =
                settings.flag(Key.ISR) && !settings.incoming().stream().allMatch(Species::isPhoton);
        if (resolved && !settings.flag(Key.ISR) && !photons.has(IncomingPhotons.Source.EQUIVALENT)) {
            throw new RequestException(
                            "beams.photons is resolved, but the beams do not radiate. Set beams.isr = true, or beams.photons to collinear.")
                    .at(card.place(Key.PHOTONS));
        }
        for (Key key : List.of(Key.SPECTRUM_DESIGN, Key.SPECTRUM_SHA256)) {
            if (card.has(key) && !settings.text(key).equals("*") && file().isEmpty()) {
                throw new RequestException(key + " has no effect: beams.spectrum names no file. Remove it.")
                        .at(card.place(key));
            }
        }
        List<?> spreads = Type.items(card.get(Key.ENERGY_SPREAD).orElseThrow(), null);
        List<Double> own = card.each(Key.ENERGIES, Double.class::cast);
        List<Double> polarization = card.each(Key.POLARIZATION, Double.class::cast);
        return new Beams(
                settings.particles(),
                energies.get(0),
                radiation,
                resolved && (radiation || photons.has(IncomingPhotons.Source.EQUIVALENT)),
                polarization.get(0),
                polarization.get(1),
                List.of((Double) spreads.get(0), (Double) spreads.get(spreads.size() - 1)),
                own.isEmpty() ? 1 : Math.sqrt(own.get(0) / own.get(1)),
                Optional.empty(),
                photons,
                settings.text(Key.ISR_SCALE).equals("process"));
    }

    /** That of unequal beams. A full card has it too. */
    Optional<Double> collisionEnergy() {
        if (!card.has(Key.ENERGIES)) {
            return Optional.empty();
        }
        List<Double> own = card.each(Key.ENERGIES, Double.class::cast);
        double sqrtS = 2 * Math.sqrt(own.get(0) * own.get(1));
        if (card.each(Key.SQRT_S, Double.class::cast).stream().anyMatch(given -> Math.abs(given / sqrtS - 1) > 1e-9)) {
            throw new RequestException("beams.energies give a collision energy of " + Words.rounded(sqrtS, 6)
                            + " GeV, and beams.sqrt_s another. Keep one.")
                    .at(card.place(Key.ENERGIES));
        }
        return Optional.of(sqrtS);
    }

    private IncomingPhotons photons() {
        List<?> asked = Type.items(card.get(Key.PHOTON_SOURCE).orElseThrow(), null);
        IncomingPhotons photons = new IncomingPhotons(
                IntStream.range(0, 2)
                        .mapToObj(beam -> settings.incoming()
                                        .get(beam)
                                        .equals(settings.particles().get(beam))
                                ? IncomingPhotons.Source.NONE
                                : IncomingPhotons.Source.valueOf(asked.get(beam % asked.size())
                                        .toString()
                                        .toUpperCase(Locale.ROOT)))
                        .toList(),
                settings.number(Key.PHOTON_Q2_MAX),
                settings.number(Key.PHOTON_X_MIN));
        if (photons.has(IncomingPhotons.Source.SPECTRUM) && !card.has(Key.SPECTRUM)) {
            throw new RequestException(
                            "beams.photon_source is spectrum, but the beams have none. Name a CIRCE2 file in beams.spectrum.")
                    .at(card.place(Key.PHOTON_SOURCE));
        }
        return photons;
    }

    /** The spectrum's file: as it is named, or if there is none of that name, beside the card. */
    Optional<Path> file() {
        Optional<Path> named = card.get(Key.SPECTRUM)
                .map(Object::toString)
                .filter(Spectra::isFile)
                .map(Path::of);
        String source = card.place(Key.SPECTRUM).replaceFirst(":\\d+$", "");
        return named.filter(file -> !Files.exists(file))
                .map(file -> Path.of(source).resolveSibling(file))
                .filter(Files::exists)
                .or(() -> named);
    }

    /** The one that the card states, or else that of the file. */
    Optional<String> checksum() {
        return card.get(Key.SPECTRUM_SHA256)
                .map(given -> given.toString().toLowerCase(Locale.ROOT))
                .or(() -> file().map(this::checksumOf));
    }

    private synchronized String checksumOf(Path file) {
        if (checksum == null) {
            checksum = Spectra.checksum(file);
        }
        return checksum;
    }

    private Spectrum spectrum(Beams plain) {
        Optional<Path> file = file();
        if (file.isPresent() && !checksum().equals(file.map(this::checksumOf))) {
            throw new RequestException(
                    file.get() + " is not the spectrum that the card or its grid was made for: its checksum is "
                            + checksumOf(file.get()) + ", not " + checksum().orElseThrow()
                            + ". Name the right file in beams.spectrum.");
        }
        return Spectra.of(
                file.map(Path::toString).orElse(settings.text(Key.SPECTRUM)),
                card.get(Key.SPECTRUM_DESIGN).orElse("*").toString(),
                plain,
                settings.model().z());
    }
}
