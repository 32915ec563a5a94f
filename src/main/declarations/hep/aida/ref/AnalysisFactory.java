package hep.aida.ref;

import hep.aida.IAnalysisFactory;
import hep.aida.IHistogramFactory;
import hep.aida.IPlotterFactory;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import hep.aida.ITupleFactory;

public class AnalysisFactory extends IAnalysisFactory {
    @Override
    public native ITreeFactory createTreeFactory();

    @Override
    public native IHistogramFactory createHistogramFactory(ITree tree);

    @Override
    public native ITupleFactory createTupleFactory(ITree tree);

    @Override
    public native IPlotterFactory createPlotterFactory();
}
