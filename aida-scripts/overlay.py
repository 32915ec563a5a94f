"""Overlays the histograms of a full result and of its signal, and prints both cross sections of each.

    caliburn generate cards/ww-200.toml
    caliburn generate cards/ww-200.toml --diagrams WW -o signal.aida
    jython overlay.py [ww-200.aida [signal.aida]]    # or event files, or cards
"""
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn.aida import AidaBridge
from java.awt import GraphicsEnvironment

arguments = getattr(sys, "argv", [])[1:]
FULL, SIGNAL = arguments + ["ww-200.aida", "signal.aida"][len(arguments):]

factory = IAnalysisFactory.create()
full, signal, shown = [factory.createTreeFactory().create() for _ in range(3)]
AidaBridge.fill(FULL, full)
AidaBridge.fill(SIGNAL, signal)
paths = [path for path, kind in zip(full.listObjectNames("/"), full.listObjectTypes("/"))
         if kind == "IHistogram1D" and path in signal.listObjectNames("/")]
if not paths:
    raise ValueError("%s and %s have no histogram in common" % (FULL, SIGNAL))
for path in paths:
    print("%-20s all diagrams %.5g pb, signal %.5g pb"
          % (path.split("/")[-1], full.find(path).sumBinHeights(), signal.find(path).sumBinHeights()))

if not GraphicsEnvironment.isHeadless():
    plotter = factory.createPlotterFactory().create("Signal and full result")
    plotter.createRegions(min(2, len(paths)), (len(paths) + 1) // 2)
    for index, path in enumerate(paths):
        shown.mkdir(path)
        for tree, label, colour in ((full, "all diagrams", "blue"), (signal, "signal", "red")):
            style = factory.createPlotterFactory().createPlotterStyle()
            style.dataStyle().lineStyle().setParameter("color", colour)
            style.dataStyle().errorBarStyle().setParameter("color", colour)
            style.dataStyle().fillStyle().setVisible(False)
            style.statisticsBoxStyle().setVisible(False)
            style.legendBoxStyle().setVisible(True)
            style.xAxisStyle().setLabel(tree.find(path).annotation().value("xAxisLabel"))
            style.yAxisStyle().setLabel("cross section per bin [pb]")
            # JAS3 takes the legend from the name, and plain JAIDA from the title.
            curve = factory.createHistogramFactory(shown).createCopy(path + "/" + label, tree.find(path))
            curve.setTitle(label)
            plotter.region(index).plot(curve, style)
        plotter.region(index).setTitle(full.find(path).title())
    plotter.show()
