package hep.caliburn.io.lhe;

import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.request.Words;

/** The settings with which Pythia decays outgoing heavy particles as the model has them. */
final class PythiaDecays {
    private PythiaDecays() {}

    /** Of all heavy particles, since one can decay to another. A width of 0 would leave a particle stable. */
    static String poles(Model model) {
        StringBuilder text =
                new StringBuilder("! The masses and widths of the sample, for the particles that Pythia decays.\n");
        for (Species species : Species.ALL) {
            Model.Resonance pole = model.pole(species);
            if (species.isHeavy() && species.pdg() > 0 && pole.mass() > 0) {
                text.append(species.pdg() + ":m0 = " + Words.number(pole.mass()) + "\n");
                text.append(
                        pole.width() > 0
                                ? species.pdg() + ":mWidth = " + Words.number(pole.width()) + "\n" + species.pdg()
                                        + ":doForceWidth = on\n"
                                : "");
            }
        }
        return text.toString();
    }

    /** Mode 100 makes Pythia take a fraction as it is. */
    static String higgs(Model model) {
        if (!HiggsWidths.holdFor(model)) {
            return "";
        }
        HiggsWidths widths = HiggsWidths.of(model);
        StringBuilder text = new StringBuilder("! The branching fractions of the Higgs boson.\n");
        String verb = "one";
        for (HiggsWidths.Channel channel : HiggsWidths.CHANNELS) {
            if (widths.width(channel) > 0) {
                text.append("25:" + verb + "Channel = 1 " + Words.rounded(widths.width(channel) / widths.total(), 4)
                        + " 100 " + channel.first().pdg() + " "
                        + channel.second().pdg() + "\n");
                verb = "add";
            }
        }
        return text.toString();
    }
}
