package hep.caliburn.beam;

import hep.caliburn.model.Model;
import hep.caliburn.parallel.Streams;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Makes a spectrum of what {@code beams.spectrum} names: a parametrisation, a CIRCE2 file or a GUINEA-PIG file. */
public final class Spectra {
    private static final int MOST_COLLISIONS = 1_000_000;

    /** Of a file of collisions, this share lies below the nominal energy, to within the tolerance. */
    private static final double BELOW_PEAK = 0.95;

    private static final double ENERGY_TOLERANCE = 0.02;

    private Spectra() {}

    public static boolean isFile(String name) {
        return !name.toLowerCase(Locale.ROOT).startsWith("circe1:");
    }

    /**
     * Reads a spectrum for some beams. If it has helicities, their polarization weights its channels.
     *
     * @param design the block of a CIRCE2 file; empty for the only one with this energy
     */
    public static Spectrum of(String name, String design, Beams beams, Model.Resonance z) {
        double sqrtS = beams.sqrtS();
        List<Cell> cells = (isFile(name) ? read(Path.of(name), design, sqrtS) : Circe1.cells(name, sqrtS))
                .stream()
                        .map(cell -> cell.helicity1() == 0
                                ? cell
                                : cell.times((1 + cell.helicity1() * beams.electronPolarization())
                                        * (1 + cell.helicity2() * beams.positronPolarization())))
                        .toList();
        if (cells.stream().noneMatch(cell -> cell.weight() > 0)) {
            throw new RequestException(name + " has no collision with the helicities of beams.polarization.");
        }
        return new Spectrum(cells, z.mass() / sqrtS, z.width() / sqrtS);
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

    private static List<Cell> read(Path file, String design, double sqrtS) {
        try (InputStream in = Files.newInputStream(file)) {
            SpectrumText text = new SpectrumText(file, in);
            List<String> first = text.next(1, "its first line");
            if (first.get(0).equals(Circe2.OPENING)) {
                return Circe2.cells(text, sqrtS, design);
            }
            if (first.size() < 2 || !SpectrumText.isNumber(first.get(0))) {
                throw text.error("this is the start of neither a CIRCE2 file nor a GUINEA-PIG luminosity file");
            }
            if (!design.isEmpty()) {
                throw new RequestException(
                        "beams.spectrum_design has no effect: " + file + " is not a CIRCE2 file. Remove it.");
            }
            return collisions(text, first, sqrtS);
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
    }

    /** GUINEA-PIG writes one collision on each line, with the two energies in GeV first. */
    private static List<Cell> collisions(SpectrumText text, List<String> first, double sqrtS) throws IOException {
        List<Cell> cells = new ArrayList<>();
        for (List<String> words = first; !words.isEmpty(); words = text.next()) {
            if (words.size() != first.size() || !text.isLineWhole()) {
                throw text.error(
                        "the file is cut off or damaged: this line is not as long as the first, or has no end");
            }
            if (cells.size() == MOST_COLLISIONS) {
                throw text.error("the file passes the limit of " + MOST_COLLISIONS + " collisions");
            }
            double x1 = 2 * text.number(words.get(0), 0, Double.MAX_VALUE) / sqrtS;
            double x2 = 2 * text.number(words.get(1), 0, Double.MAX_VALUE) / sqrtS;
            cells.add(new Cell(Cell.Span.flat(x1, x1), Cell.Span.flat(x2, x2), 1, 0, 0, false));
        }
        double[] fractions = cells.stream()
                .mapToDouble(cell -> Math.sqrt(cell.product(0)))
                .sorted()
                .toArray();
        double peak = fractions[(int) (BELOW_PEAK * fractions.length)];
        if (Math.abs(peak - 1) > ENERGY_TOLERANCE) {
            throw text.error("the file ends with its peak at about " + Words.rounded(peak * sqrtS, 3) + " GeV, not at "
                    + Words.number(sqrtS) + " GeV");
        }
        return cells;
    }
}
