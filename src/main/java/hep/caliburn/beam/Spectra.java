package hep.caliburn.beam;

import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.parallel.Streams;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Makes a spectrum of what {@code beams.spectrum} names: a parametrisation, a CIRCE2 file or a list of collisions. */
public final class Spectra {
    /** A file whose beam has less is the sum of an unpolarized one's helicities. */
    private static final double UNPOLARIZED = 1e-3;

    private Spectra() {}

    public static boolean isFile(String name) {
        return !name.toLowerCase(Locale.ROOT).startsWith("circe1:");
    }

    /**
     * Reads a spectrum for some beams. If it has helicities, their polarization weights its channels.
     *
     * @param design the block of a CIRCE2 file, in which * stands for any letters
     */
    public static Spectrum of(String name, String design, Beams beams, Model.Resonance z) {
        double sqrtS = beams.sqrtS();
        if (!isFile(name) && !beams.particles().stream().allMatch(Species.ELECTRON::is)) {
            throw new RequestException(
                    name + " is a spectrum of electron beams. Remove beams.spectrum, or name a file.");
        }
        boolean photons = beams.photons().has(IncomingPhotons.Source.SPECTRUM);
        if (photons && !isFile(name)) {
            throw lacksPhotons(name);
        }
        Reading reading = isFile(name)
                ? read(Path.of(name), design, beams)
                : new Reading(Circe1.cells(name, sqrtS), Origin.ofFractions());
        if (reading.origin().inGeV() && beams.asymmetry() != 1) {
            throw new RequestException(
                    name + " has energies of its own, which beams.energies cannot change. Give beams.sqrt_s.");
        }
        List<Double> own = Cell.polarization(reading.cells());
        List<Double> asked = List.of(beams.firstPolarization(), beams.secondPolarization());
        for (int beam = 0; beam < own.size(); beam++) {
            if (asked.get(beam) != 0 && beams.photons().sources().get(beam) == IncomingPhotons.Source.SPECTRUM) {
                throw new RequestException(
                        name
                                + " has the helicities of its photons, which beams.polarization cannot change. Set that to 0 for their beam.");
            }
            // Full polarization only picks channels.
            if (Math.abs(own.get(beam)) > UNPOLARIZED && asked.get(beam) != 0 && Math.abs(asked.get(beam)) != 1) {
                throw new RequestException(
                        name + " has the polarization " + own
                                + " in its luminosities already, so beams.polarization would count twice. Remove that setting.");
            }
        }
        List<Cell> cells = reading.cells().stream()
                .map(cell -> cell.helicity1() == 0
                        ? cell
                        : cell.times((1 + cell.helicity1() * beams.firstPolarization())
                                * (1 + cell.helicity2() * beams.secondPolarization())))
                .toList();
        if (cells.stream().noneMatch(cell -> cell.weight() > 0)) {
            throw new RequestException(name + " has no collision with the helicities of beams.polarization.");
        }
        Origin origin = own.isEmpty()
                ? reading.origin()
                : reading.origin()
                        .withNote(
                                "the spectrum has a luminosity for each pair of helicities; the beams' polarization is "
                                        + Cell.polarization(cells) + ".");
        return new Spectrum(cells, origin, z.mass() / sqrtS, z.width() / sqrtS, photons);
    }

    private static RequestException lacksPhotons(String name) {
        return new RequestException(name
                + " has no photons. Name a CIRCE2 file in beams.spectrum, or set beams.photon_source to equivalent.");
    }

    /** The SHA-256 hash of a file as it is stored, in hexadecimal digits. */
    public static String checksum(Path file) {
        MessageDigest digest = Streams.sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            if (Files.size(file) > SpectrumText.MOST_BYTES) {
                throw new RequestException(file + " is larger than the limit of " + (SpectrumText.MOST_BYTES >> 20)
                        + " MiB for a spectrum.");
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Reading read(Path file, String design, Beams beams) {
        try (InputStream in = Files.newInputStream(file)) {
            SpectrumText text = new SpectrumText(file, in);
            List<String> first = text.next(1, "its first line");
            if (first.get(0).equals(Circe2.OPENING)) {
                return Circe2.read(text, beams, design);
            }
            if (beams.photons().has(IncomingPhotons.Source.SPECTRUM)) {
                throw lacksPhotons(file.toString());
            }
            if (!design.equals("*")) {
                throw new RequestException(
                        "beams.spectrum_design has no effect: " + file + " is not a CIRCE2 file. Remove it.");
            }
            return CollisionList.read(text, first, beams.sqrtS());
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
    }
}
