"""Overlays the histograms of a full result and of its signal, and prints both cross sections of each.

    caliburn generate cards/ww-200.toml
    caliburn generate cards/ww-200.toml --diagrams WW -o signal.aida
    jython overlay.py [ww-200.aida [signal.aida]]
"""
import sys

from hep.aida import IAnalysisFactory, IHistogram1D
from java.awt import GraphicsEnvironment

arguments = getattr(sys, "argv", [])[1:]
FULL = arguments[0] if len(arguments) > 0 else "ww-200.aida"
SIGNAL = arguments[1] if len(arguments) > 1 else "signal.aida"

factory = IAnalysisFactory.create()
full, signal = [factory.createTreeFactory().create(name, "xml", True, False) for name in (FULL, SIGNAL)]


def histograms(tree):
    found = dict((path.split("/")[-1], path) for path in tree.listObjectNames("/") if not path.endswith("/"))
    return dict((name, tree.find(path)) for name, path in found.items() if isinstance(tree.find(path), IHistogram1D))


wholes, parts = histograms(full), histograms(signal)
names = sorted(set(wholes) & set(parts))
if not names:
    raise ValueError("%s and %s have no histogram in common" % (FULL, SIGNAL))

for name in names:
    whole, part = wholes[name].sumBinHeights(), parts[name].sumBinHeights()
    print("%-20s all diagrams %.5g pb, signal %.5g pb" % (name, whole, part))

if not GraphicsEnvironment.isHeadless():
    plotter = factory.createPlotterFactory().create("Signal and full result")
    columns = min(2, len(names))
    plotter.createRegions(columns, (len(names) + columns - 1) // columns)
    for index, name in enumerate(names):
        title = wholes[name].title()
        for histogram, label, colour in ((wholes[name], "all diagrams", "blue"), (parts[name], "signal", "red")):
            style = factory.createPlotterFactory().createPlotterStyle()
            style.dataStyle().lineStyle().setParameter("color", colour)
            style.dataStyle().errorBarStyle().setParameter("color", colour)
            style.dataStyle().fillStyle().setVisible(False)
            style.statisticsBoxStyle().setVisible(False)
            histogram.setTitle(label)
            plotter.region(index).plot(histogram, style)
        plotter.region(index).setTitle(title)
    plotter.show()
