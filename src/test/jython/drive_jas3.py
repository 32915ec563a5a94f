"""Starts JAS3, runs an analysis script, and takes each file through the record loop: 100 events, a rewind, then all."""
import sys
import time
import traceback

from java.io import File
from java.lang import Long, Runtime, Thread
from javax.swing import SwingUtilities
from org.freehep.jas import JAS3


def on_window(work):
    SwingUtilities.invokeAndWait(work)


def wait_for(condition):
    end = time.time() + 100
    while not condition():
        assert time.time() < end, "JAS3 did not get there"
        time.sleep(0.05)
    on_window(lambda: None)


def drive(script, names):
    JAS3.main(["--extdir", "extensions"])
    studio = JAS3.getApplication()
    Thread.currentThread().setContextClassLoader(studio.getExtensionLoader())
    from hep.aida import ITree
    from org.freehep.record.loop import RecordLoop
    wait_for(lambda: studio.getLookup().lookup(ITree))
    tree, loop = studio.getLookup().lookup(ITree), studio.getLookup().lookup(RecordLoop)
    analysis = {}
    execfile(script, analysis)

    def press(command, *arguments):
        on_window(lambda: loop.execute(RecordLoop.Command.valueOf(command), *arguments))
        wait_for(lambda: loop.isEnabled(RecordLoop.Command.REWIND))
        return mass.allEntries()

    for name in names:
        plugin = studio.getPlugin("Caliburn").getPlugin()
        assert plugin.accept(File(name))
        plugin.openFile(File(name))
        wait_for(lambda: loop.getRecordSource() and loop.getRecordSource().getName() == name)
        mass = tree.find("/%s/w_mass" % name)
        print("looped %s %d %d %d %r %r %r" % (
            name, press("GO_N", Long(100)), press("REWIND"), press("GO"),
            mass.sumAllBinHeights(), analysis["hardest"].sumAllBinHeights(), mass.mean()))


status = 1
try:
    drive(sys.argv[1], sys.argv[2:])
    status = 0
except:
    traceback.print_exc()
sys.stdout.flush()
# A plain exit would have JAS3 save its preferences.
Runtime.getRuntime().halt(status)
