"""Fills a card's histograms and a tuple event by event, and saves them.

    jython live.py [cards/ww-200.toml [live.aida]]
"""
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn import Run
from hep.caliburn.aida import AidaBridge
from hep.caliburn.card import Card
from java.io import File

arguments = getattr(sys, "argv", [])[1:]
CARD, OUTPUT = arguments + ["cards/ww-200.toml", "live.aida"][len(arguments):]
if File(OUTPUT).exists():
    raise ValueError("%s exists; choose another name" % OUTPUT)

tree = IAnalysisFactory.create().createTreeFactory().create(OUTPUT, "xml", False, True)
source = Run.of(Card.read(File(CARD).toPath())).events()
try:
    add = AidaBridge.book(source.sample(), tree)
    first = list(AidaBridge.histograms(tree).values())[0]
    AidaBridge.show("Live events", [[first]])
    source.forEach(add)
finally:
    source.close()
print("%d events, cross section %s, histogram %.5g pb" % (source.size(), source.crossSection(), first.sumAllBinHeights()))
tree.commit()
