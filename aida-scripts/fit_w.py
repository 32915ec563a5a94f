"""Fits the W peak with a relativistic Breit-Wigner shape times a slope, which stands for the phase space.

    caliburn generate cards/ww-200.toml
    jython fit_w.py [ww-200.aida [/w_mass]]
"""
import sys

from hep.aida import IAnalysisFactory
from java.awt import GraphicsEnvironment

arguments = getattr(sys, "argv", [])[1:]
FILE = arguments[0] if len(arguments) > 0 else "ww-200.aida"
PATH = arguments[1] if len(arguments) > 1 else "/w_mass"

factory = IAnalysisFactory.create()
histogram = factory.createTreeFactory().create(FILE, "xml", True, False).find(PATH)

shape = factory.createFunctionFactory(factory.createTreeFactory().create()).createFunctionFromScript(
    "peak", 1,
    "height * (1 + slope * (x[0] - mass) + bend * pow(x[0] - mass, 2))"
    " / (1 + pow((x[0] * x[0] - mass * mass) / (mass * width), 2))",
    "height,mass,width,slope,bend", "")
shape.setParameters([histogram.maxBinHeight(), histogram.mean(), 2, 0.01, -0.001])

result = factory.createFitFactory().createFitter("chi2", "jminuit").fit(histogram, shape)
names = list(result.fittedParameterNames())
for name in ("mass", "width"):
    index = names.index(name)
    print("%s = %.3f +- %.3f GeV" % (name, result.fittedParameters()[index], result.errors()[index]))
print("chi2 per degree of freedom = %.2f" % result.quality())

if not GraphicsEnvironment.isHeadless():
    plotter = factory.createPlotterFactory().create("The W peak")
    plotter.region(0).plot(histogram)
    plotter.region(0).plot(result.fittedFunction())
    plotter.show()
