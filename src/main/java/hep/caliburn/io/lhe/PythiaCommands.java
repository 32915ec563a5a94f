package hep.caliburn.io.lhe;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.model.Flavour;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The Pythia 8 settings that some samples need beyond the defaults. */
public final class PythiaCommands {
    private PythiaCommands() {}

    /** The name of the command file that goes with an LHE file. */
    public static Path beside(Path lhe) {
        return lhe.resolveSibling(lhe.getFileName().toString().replaceFirst("(?i)\\.lhe(\\.gz)?$", ".cmnd"));
    }

    /** The content of that file, if the sample needs one. */
    public static Optional<String> of(Settings settings) {
        StringBuilder text = new StringBuilder();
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
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "! Pythia 8 settings for the Caliburn sample of the same name. Read them with Pythia::readFile.\n"
                                + text);
    }
}
