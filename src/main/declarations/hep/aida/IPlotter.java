package hep.aida;

public interface IPlotter {
    void createRegions(int columns, int rows);

    IPlotterRegion region(int index);

    void show();
}
