"""The mass that recoils against the muon pair, before and after Pythia's shower.

    jython showered.py [zh.lhe [zh-showered.hepmc]]

The first file is Caliburn's, and its card books the histogram "recoil". The second is what Pythia made of it, as HepMC3
text in GeV. There the pair is the most energetic stable muon of each charge, without the photons that it radiated.
"""
import math
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn.aida import AidaBridge

arguments = getattr(sys, "argv", [])[1:]
PARTONS, SHOWERED = arguments + ["zh.lhe", "zh-showered.hepmc"][len(arguments):]

factory = IAnalysisFactory.create()
tree = factory.createTreeFactory().create()
sample = AidaBridge.fill(PARTONS, tree)
if sample.weighted() or any("mu- mu+" not in state.finalState() for state in sample.crossSection().processes()):
    raise ValueError("%s must hold unweighted events that all have a muon pair" % PARTONS)
before = tree.find("/recoil")
after = factory.createHistogramFactory(tree).createCopy("showered", before)
after.reset()

events = []
for line in open(SHOWERED):
    if line.startswith("E "):
        events.append({"13": [], "-13": []})
    elif "13 " in line and line.startswith("P "):
        pdg, px, py, pz, energy, _, status = line.split()[3:]
        if status == "1" and pdg in events[-1]:
            events[-1][pdg].append([float(value) for value in (energy, px, py, pz)])
if not events:
    raise ValueError("%s holds no HepMC3 event" % SHOWERED)
for muons in events:
    energy, px, py, pz = [a + b for a, b in zip(max(muons["13"]), max(muons["-13"]))]
    squared = (sample.sqrtS() - energy) ** 2 - px * px - py * py - pz * pz
    after.fill(math.sqrt(max(0, squared)), sample.crossSection().sigma() / len(events))
print("%d events before the shower, mean %.2f GeV; %d after it, mean %.2f GeV"
      % (sample.events(), before.mean(), len(events), after.mean()))
AidaBridge.show("Recoil mass", [[before, after]], "before Pythia", "after Pythia")
