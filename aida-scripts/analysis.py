"""For JAS3: fills a histogram of its own from each event of the record loop. Run it once, then press Go."""
from hep.aida import IAnalysisFactory
from org.freehep.application import Application
from org.freehep.record.loop import AbstractLoopListener, RecordListener

factory = IAnalysisFactory.create()
hardest = factory.createHistogramFactory(factory.createTreeFactory().create()).createHistogram1D(
    "hardest", "Largest transverse momentum", 50, 0, 125)
hardest.annotation().addItem("xAxisLabel", "pt [GeV]", True)
hardest.annotation().addItem("yAxisLabel", "cross section per bin [pb]", True)


class Analysis(AbstractLoopListener, RecordListener):
    def recordSupplied(self, supplied):
        event, source = supplied.getRecord(), supplied.getSource().getRecordSource()
        # The mean weight is the cross section, so this gives pb.
        hardest.fill(max(particle.pt() for particle in event.fermions().list()), event.weight() / source.size())

    def reset(self, rewound):
        hardest.reset()


Application.getApplication().getLookup().add(Analysis())
