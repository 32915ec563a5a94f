"""Fits the W peak with a relativistic Breit-Wigner shape times a slope, which stands for the phase space.

    jython fit_w.py [ww-200.aida [/w_mass]]    # or an event file, or cards/ww-200.toml
"""
import sys

from hep.aida import IAnalysisFactory
from hep.caliburn.aida import AidaBridge

arguments = getattr(sys, "argv", [])[1:]
FILE, PATH = arguments + ["ww-200.aida", "/w_mass"][len(arguments):]

factory = IAnalysisFactory.create()
histogram = AidaBridge.open(FILE).find(PATH)

shape = factory.createFunctionFactory(factory.createTreeFactory().create()).createFunctionFromScript(
    "peak", 1,
    "height * (1 + slope * (x[0] - mass) + bend * pow(x[0] - mass, 2))"
    " / (1 + pow((x[0] * x[0] - mass * mass) / (mass * width), 2))",
    "height,mass,width,slope,bend", "")
shape.setParameters([histogram.maxBinHeight(), histogram.mean(), 2, 0.01, -0.001])

result = factory.createFitFactory().createFitter("chi2", "jminuit").fit(histogram, shape)
for name, value, error in zip(result.fittedParameterNames(), result.fittedParameters(), result.errors())[1:3]:
    print("%s = %.3f +- %.3f GeV" % (name, value, error))
print("chi2 per degree of freedom = %.2f" % result.quality())
AidaBridge.show("The W peak", [[histogram, result.fittedFunction()]])
