"""Finds the window of a histogram in which a signal stands out most, and draws it on its background.

    jython search.py [backgrounds.aida [zh.aida [NAME [LUMINOSITY in 1/fb]]]]    # the files of docs/tutorial.md
"""
import math
import sys

from hep.caliburn.aida import AidaBridge

arguments = getattr(sys, "argv", [])[1:]
BACKGROUND, SIGNAL, NAME, LUMINOSITY = arguments + ["backgrounds.aida", "zh.aida", "recoil", "10800"][len(arguments):]

background, signal = [AidaBridge.histograms(AidaBridge.open(name))[NAME] for name in (BACKGROUND, SIGNAL)]
axis = signal.axis()


def events(histogram, first, last):
    return 1000 * float(LUMINOSITY) * sum(histogram.binHeight(i) for i in range(first, last + 1))


def significance(window):
    s, b = events(signal, *window), events(background, *window)
    return s / math.sqrt(s + b) if s > 0 else 0


best = max(((first, last) for last in range(axis.bins()) for first in range(last + 1)), key=significance)
print("best window %g to %g: S = %.5g, B = %.5g, S/sqrt(S + B) = %.4g" % (
    axis.binLowerEdge(best[0]), axis.binUpperEdge(best[1]), events(signal, *best), events(background, *best), significance(best)))
AidaBridge.show("Signal and background", [[background, signal]], "background", "signal")
