package hep.aida;

public interface IPlotterStyle {
    IDataStyle dataStyle();

    IAxisStyle xAxisStyle();

    IAxisStyle yAxisStyle();

    ILegendBoxStyle legendBoxStyle();

    IStatisticsBoxStyle statisticsBoxStyle();
}
