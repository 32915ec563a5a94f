package hep.caliburn.io.lhe;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Setup;
import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Species;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import java.util.List;

/** The settings without which Pythia would change the physics of a sample. */
final class PythiaPhysics {
    private static final Species TAU = Species.of(15);

    private final Settings settings;
    private final Sample sample;
    private boolean higgsTaus;
    private boolean otherTaus;
    private boolean heavyGoesOut;
    private boolean higgsGoesOut;

    PythiaPhysics(Settings settings, Sample sample) {
        this.settings = settings;
        this.sample = sample;
        for (Subprocess process : settings.subprocesses()) {
            heavyGoesOut |= process.state().has(Species::isHeavy);
            higgsGoesOut |= process.state().has(Species.HIGGS::equals);
            higgsTaus |= higgsGoesOut;
            int taus = process.state().legs(flavour -> flavour.particle().equals(TAU));
            if (process.state().particles().containsAll(List.of(TAU, TAU.anti()))) {
                for (Diagram diagram : process.diagrams()) {
                    int fromHiggs = diagram.resonances().stream()
                            .filter(line -> line.species().is(Species.HIGGS))
                            .mapToInt(line -> line.legs() & taus)
                            .sum();
                    higgsTaus |= fromHiggs != 0;
                    otherTaus |= fromHiggs != taus;
                }
            }
        }
    }

    String text() {
        StringBuilder text = new StringBuilder("""
                ! By default a charged particle that comes from no resonance recoils against a beam, and cannot radiate.
                TimeShower:allowBeamRecoil = off
                """);
        if (ShowerScale.isByLine(sample)) {
            text.append("""
                    ! Each event limits the shower of a scattered lepton, and of partons beside a gluon.
                    Beams:setProductionScalesFromLHEF = on
                    """);
        }
        if (Setup.of(sample).smeared() || settings.number(Key.CROSSING_ANGLE) != 0) {
            text.append("""
                    ! The beam energies vary from event to event; by default Pythia drops those above the nominal one,
                    ! and makes photons of what the others lack.
                    LesHouches:matchInOut = off
                    PDF:lepton = off
                    Check:event = off
                    """);
        }
        if (Setup.of(sample).beams().contains(Species.PHOTON)) {
            text.append("""
                    ! The beams enter whole; by default Pythia looks for their remnants, and loses every event.
                    Photon:ProcessType = 4
                    PDF:lepton = off
                    PartonLevel:Remnants = off
                    """);
        }
        if (higgsTaus) {
            text.append("""
                    ! Correlate the spins of the taus from a Higgs boson, which the helicities in the file cannot do.
                    TauDecays:externalMode = 1
                    """);
        } else if (otherTaus) {
            text.append("""
                    ! Decay each tau with the helicity in the file; by default Pythia ignores it for tau pairs.
                    TauDecays:externalMode = 0
                    """);
        }
        return text
                + (heavyGoesOut ? PythiaDecays.poles(settings.model()) : "")
                + (higgsGoesOut ? PythiaDecays.higgs(settings.model()) : "");
    }

    /** Says what no setting of Pythia can do. */
    void review(Monitor monitor) {
        if (higgsGoesOut && !HiggsWidths.holdFor(settings.model())) {
            monitor.note(
                    "Caliburn has no branching fractions for a Higgs boson of this mass, so Pythia computes its own.");
        }
        if (higgsTaus && otherTaus) {
            monitor.warning(
                    "this sample has tau pairs with and without a Higgs boson, and Pythia has one switch for both."
                            + " The command file keeps the spin correlation of the Higgs boson's, and leaves the others the polarization"
                            + " of a plain Z decay. The program event-formats/pythia/shower.cc gets both right.");
        }
    }
}
