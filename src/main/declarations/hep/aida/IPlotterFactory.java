package hep.aida;

public interface IPlotterFactory {
    IPlotter create(String title);

    IPlotterStyle createPlotterStyle();
}
