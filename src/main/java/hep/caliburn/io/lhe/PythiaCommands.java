package hep.caliburn.io.lhe;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.io.PendingFile;
import hep.caliburn.model.Flavour;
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

    private final String physics;
    private final long events;

    public PythiaCommands(Settings settings, long events) {
        physics = physics(settings);
        // Pythia counts in 32 bits.
        this.events = Math.min(events, Integer.MAX_VALUE);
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
        return "Beams:frameType = 4\n" + input(lhe, monitor) + "\nMain:numberOfEvents = " + events + "\n" + physics;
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

    private static String physics(Settings settings) {
        StringBuilder text = new StringBuilder("""
                ! By default a charged particle that comes from no resonance recoils against a beam, and cannot radiate.
                TimeShower:allowBeamRecoil = off
                """);
        if (settings.number(Key.ENERGY_SPREAD) > 0 || settings.card().has(Key.SPECTRUM)) {
            text.append("""
                    ! The beam energies vary from event to event; by default Pythia drops those above the nominal one,
                    ! and makes photons of what the others lack.
                    LesHouches:matchInOut = off
                    PDF:lepton = off
                    Check:event = off
                    """);
        }
        Flavour tau = new Flavour(15);
        if (settings.subprocesses().stream()
                .anyMatch(process -> process.state().particles().containsAll(List.of(tau, tau.anti())))) {
            text.append("""
                    ! Decay each tau with the helicity in the file; by default Pythia ignores it for tau pairs.
                    TauDecays:externalMode = 0
                    """);
        }
        return text.toString();
    }
}
