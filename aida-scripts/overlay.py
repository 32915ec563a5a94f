"""Overlays the histograms of a full result and of its signal, and prints both cross sections of each.

    caliburn generate cards/ww-200.toml
    caliburn generate cards/ww-200.toml --diagrams WW -o signal.aida
    jython overlay.py [ww-200.aida [signal.aida]]    # or event files, or cards
"""
import sys

from hep.caliburn.aida import AidaBridge

arguments = getattr(sys, "argv", [])[1:]
FULL, SIGNAL = arguments + ["ww-200.aida", "signal.aida"][len(arguments):]

full, signal = [AidaBridge.histograms(AidaBridge.open(name)) for name in (FULL, SIGNAL)]
names = [name for name in full if name in signal]
if not names:
    raise ValueError("%s and %s have no histogram in common" % (FULL, SIGNAL))
for name in names:
    print("%-20s all diagrams %.5g pb, signal %.5g pb" % (name, full[name].sumBinHeights(), signal[name].sumBinHeights()))
AidaBridge.show("Signal and full result", [[full[name], signal[name]] for name in names], "all diagrams", "signal")
