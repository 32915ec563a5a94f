package hep.aida;

public interface IHistogramFactory {
    IHistogram1D createHistogram1D(String path, String title, int bins, double low, double high);

    IHistogram1D createHistogram1D(String path, String title, double[] edges);

    IHistogram2D createHistogram2D(
            String path, String title, int binsX, double lowX, double highX, int binsY, double lowY, double highY);

    IHistogram2D createHistogram2D(String path, String title, double[] edgesX, double[] edgesY);

    IHistogram1D createCopy(String path, IHistogram1D histogram);

    IHistogram2D createCopy(String path, IHistogram2D histogram);
}
