"""Fills a card's histograms and a tuple event by event, and saves them.

    jython live.py [cards/ww-200.toml [live.aida]]
"""
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn import Run
from hep.caliburn.aida import AidaBridge
from hep.caliburn.card import Card
from java.awt import GraphicsEnvironment
from java.io import File

arguments = getattr(sys, "argv", [])[1:]
CARD, OUTPUT = arguments + ["cards/ww-200.toml", "live.aida"][len(arguments):]
if File(OUTPUT).exists():
    raise ValueError("%s exists; choose another name" % OUTPUT)

factory = IAnalysisFactory.create()
tree = factory.createTreeFactory().create(OUTPUT, "xml", False, True)
source = Run.of(Card.read(File(CARD).toPath())).events()
try:
    add = AidaBridge.book(source.sample(), tree)
    first = tree.find(tree.listObjectNames("/")[list(tree.listObjectTypes("/")).index("IHistogram1D")])
    if not GraphicsEnvironment.isHeadless():
        plotter = factory.createPlotterFactory().create("Live events")
        plotter.region(0).style().yAxisStyle().setLabel("cross section per bin [pb]")
        plotter.region(0).plot(first)
        plotter.show()
    source.forEach(add)
finally:
    source.close()
print("%d events, cross section %s, histogram %.5g pb" % (source.size(), source.crossSection(), first.sumAllBinHeights()))
tree.commit()
