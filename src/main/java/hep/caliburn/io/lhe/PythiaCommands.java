package hep.caliburn.io.lhe;

import hep.caliburn.card.Settings;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * The command file with which Pythia 8 reads an LHE file. Its first line has a checksum of the rest, so a file that
 * a user wrote or edited is told from one that may be replaced.
 */
public final class PythiaCommands {
    private static final String HEADING =
            "! Pythia 8 settings from Caliburn, which replaces this file unless you edit it. ";
    private static final String INPUT = "Beams:LHEF";
    private static final Pattern PLAIN_NAME = Pattern.compile("[^\\s={][^\\s=]*");
    private static final Pattern NAMED = Pattern.compile("(?m)^" + INPUT + " (?:force )?= (.+)$");

    /** All that release 0.1.0 wrote in such a file. */
    private static final Pattern FIRST_RELEASE =
            Pattern.compile("! Pythia 8 settings for the Caliburn sample of the same name.*\n"
                    + "(! The beam energies.*\nLesHouches:matchInOut = off\nPDF:lepton = off\nCheck:event = off\n)?"
                    + "(! Decay each tau.*\nTauDecays:externalMode = 0\n)?");

    private static final int LONGEST = 1 << 14;

    private final PythiaPhysics physics;
    private final long events;

    public PythiaCommands(Settings settings, Sample sample) {
        physics = new PythiaPhysics(settings, sample);
        // Pythia counts in 32 bits.
        events = Math.min(sample.events(), Integer.MAX_VALUE);
    }

    /** Says what the settings cannot do for these events. */
    public void review(Monitor monitor) {
        physics.review(monitor);
    }

    /** What a command file would hold, on one line, for events that have none. */
    public String summary(Path lhe, Monitor monitor) {
        return body(lhe, monitor).lines().filter(line -> !line.startsWith("!")).collect(Collectors.joining("; "));
    }

    /** Writes the file beside an LHE file, and gives its name, unless both names for it are taken. */
    public Optional<Path> write(Path lhe, Monitor monitor) {
        List<Path> names = names(lhe);
        Optional<Path> free =
                names.stream().filter(name -> isFreeFor(lhe, name)).findFirst();
        if (free.isEmpty()) {
            monitor.warning(names.get(0) + " and " + names.get(1)
                    + " are left as they are. Pythia needs these settings for " + lhe + ": " + summary(lhe, monitor));
            return free;
        }
        if (!free.get().equals(names.get(0))) {
            monitor.note(names.get(0) + " has other settings, and stays; Pythia's settings for " + lhe + " are in "
                    + free.get() + ".");
        }
        PendingFile.write(free.get(), true, sealed(body(lhe, monitor)).getBytes(StandardCharsets.UTF_8));
        return free;
    }

    private String body(Path lhe, Monitor monitor) {
        String unpack = Formats.endsWith(lhe, ".gz")
                ? "! For DelphesPythia8, unpack this file first, and name it so: else the cross section and weights are lost.\n"
                : "";
        return "Beams:frameType = 4\n" + unpack + input(lhe, monitor) + "\nMain:numberOfEvents = " + events + "\n"
                + physics.text();
    }

    /** Pythia ends a value at a blank or an equal sign, and takes "force" anywhere in the first word for a keyword. */
    private static String input(Path lhe, Monitor monitor) {
        String name = lhe.toString();
        if (!PLAIN_NAME.matcher(name).matches()) {
            name = lhe.getFileName().toString();
            monitor.warning("Pythia takes no name with a blank or an equal sign from a command file. "
                    + (PLAIN_NAME.matcher(name).matches() ? "Run it in the folder of " : "Rename ") + lhe + ".");
        }
        return INPUT + (name.contains("force") ? " force = " : " = ") + name;
    }

    /** Removes what an earlier run wrote for this LHE file. */
    public static void remove(Path lhe) {
        for (Path name : names(lhe)) {
            try {
                if (isFreeFor(lhe, name)) {
                    Files.deleteIfExists(name);
                }
            } catch (IOException e) {
                throw RequestException.of("replace", name, e);
            }
        }
    }

    private static List<Path> names(Path lhe) {
        String name = lhe.getFileName().toString();
        return List.of(
                lhe.resolveSibling(name.replaceFirst("(?i)\\.lhe(\\.gz)?$", ".cmnd")),
                lhe.resolveSibling(name + ".cmnd"));
    }

    /** Whether nothing has this name but settings of ours that serve no other file: x.lhe and x.lhe.gz share it. */
    private static boolean isFreeFor(Path lhe, Path name) {
        if (!Files.exists(name, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        try {
            String text = Files.isRegularFile(name, LinkOption.NOFOLLOW_LINKS) && Files.size(name) < LONGEST
                    ? Files.readString(name)
                    : "";
            Matcher input = NAMED.matcher(text);
            if (!text.equals(sealed(text.substring(text.indexOf('\n') + 1))) || !input.find()) {
                return FIRST_RELEASE.matcher(text).matches();
            }
            Path served = Path.of(input.group(1)).getFileName();
            return served.equals(lhe.getFileName()) || !Files.exists(name.resolveSibling(served));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String sealed(String body) {
        CRC32 sum = new CRC32();
        sum.update(body.getBytes(StandardCharsets.UTF_8));
        return HEADING + Long.toHexString(sum.getValue()) + "\n" + body;
    }
}
