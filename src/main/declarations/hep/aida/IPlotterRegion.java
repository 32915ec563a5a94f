package hep.aida;

public interface IPlotterRegion {
    void plot(IBaseHistogram histogram, IPlotterStyle style);

    void plot(IFunction function);

    void setTitle(String title);
}
