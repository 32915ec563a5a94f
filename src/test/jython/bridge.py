"""Prints what one call of the bridge put into a tree."""
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn.aida import AidaBridge

tree = IAnalysisFactory.create().createTreeFactory().create()
AidaBridge.fill(sys.argv[1], tree)
mass, part, table = [tree.find(path) for path in ("/w_mass", "/final states/mu- vm~ u d~/w_mass", "/events")]
mean = lambda name: table.columnMean(table.findColumn(name))
print(mass.annotation().value("xAxisLabel"))
print(" ".join(repr(float(number)) for number in (
    mass.binHeight(30), mass.binError(30), part.binHeight(30),
    table.rows(), table.rows() * mean("weight"), mean("pdg3"), mean("pdg6"))))
