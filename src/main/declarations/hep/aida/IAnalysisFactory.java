package hep.aida;

public abstract class IAnalysisFactory {
    public static native IAnalysisFactory create();

    public abstract ITreeFactory createTreeFactory();

    public abstract IHistogramFactory createHistogramFactory(ITree tree);

    public abstract ITupleFactory createTupleFactory(ITree tree);

    public abstract IPlotterFactory createPlotterFactory();
}
