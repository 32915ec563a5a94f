"""Fills a histogram and a tuple straight from the event source. caliburn.jar must be on the class path.

    jython live.py [cards/ww-200.toml [live.aida]]
"""
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn import Run
from hep.caliburn.card import Card
from java.awt import GraphicsEnvironment
from java.io import File

arguments = getattr(sys, "argv", [])[1:]
CARD = arguments[0] if len(arguments) > 0 else "cards/ww-200.toml"
OUTPUT = arguments[1] if len(arguments) > 1 else "live.aida"
if File(OUTPUT).exists():
    raise ValueError("%s exists; choose another name" % OUTPUT)

factory = IAnalysisFactory.create()
tree = factory.createTreeFactory().create(OUTPUT, "xml", False, True)
mass = factory.createHistogramFactory(tree).createHistogram1D("m56", "m(5, 6) [GeV], in pb per bin", 60, 65, 95)
table = factory.createTupleFactory(tree).create(
    "events", "Four fermions", "double weight, double m34, double m56, double costheta3")

if not GraphicsEnvironment.isHeadless():
    plotter = factory.createPlotterFactory().create("Live events")
    plotter.region(0).plot(mass)
    plotter.show()

source = Run.of(Card.read(File(CARD).toPath())).events()
try:
    for event in source:
        fermions = event.fermions()
        # The mean weight is the cross section, so this gives pb.
        weight = event.weight() / source.size()
        mass.fill(fermions.mass(5, 6), weight)
        for column, value in enumerate((weight, fermions.mass(3, 4), fermions.mass(5, 6), fermions.get(3).cosTheta())):
            table.fill(column, value)
        table.addRow()
    print("%d events, cross section %s, histogram %.5g pb" % (table.rows(), source.crossSection(), mass.sumAllBinHeights()))
finally:
    source.close()
tree.commit()
