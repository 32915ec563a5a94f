package hep.caliburn.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IAnnotation;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.IPlotterStyle;
import hep.aida.ITree;
import hep.caliburn.request.RequestException;
import java.awt.GraphicsEnvironment;
import java.util.List;

/** A window of JAIDA's plotter, with labelled axes and a legend. */
final class Plots {
    private static final List<String> COLOURS = List.of("blue", "red", "black", "green", "magenta", "orange");

    private Plots() {}

    static void show(String title, List<? extends List<?>> panels, List<String> legend) {
        if (panels.isEmpty() || !panels.stream().allMatch(panel -> isDrawable(panel, legend))) {
            throw new RequestException("a plot needs panels that each start with a 1D histogram, may go on with more"
                    + " and with functions, and have one for each name of the legend.");
        }
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        IAnalysisFactory factory = IAnalysisFactory.create();
        IPlotterFactory plotters = factory.createPlotterFactory();
        IPlotter plotter = plotters.create(title);
        plotter.createRegions(Math.min(2, panels.size()), (panels.size() + 1) / 2);
        ITree copies = legend.isEmpty() ? null : factory.createTreeFactory().create();
        for (int index = 0; index < panels.size(); index++) {
            List<?> panel = panels.get(index);
            IPlotterRegion region = plotter.region(index);
            IHistogram1D first = (IHistogram1D) panel.get(0);
            String folder = "/" + index;
            if (copies != null) {
                copies.mkdirs(folder);
            }
            for (int curve = 0; curve < panel.size(); curve++) {
                if (!(panel.get(curve) instanceof IHistogram1D histogram)) {
                    region.plot((IFunction) panel.get(curve));
                    continue;
                }
                IHistogram1D shown = histogram;
                if (copies != null) {
                    // JAS3 takes the legend from the name, and plain JAIDA from the title.
                    shown = factory.createHistogramFactory(copies)
                            .createCopy(folder + "/" + legend.get(curve).replace('/', ' '), histogram);
                    shown.setTitle(legend.get(curve));
                }
                region.plot(shown, style(plotters, first.annotation(), curve, copies != null));
            }
            region.setTitle(first.title());
        }
        plotter.show();
    }

    private static boolean isDrawable(List<?> panel, List<String> legend) {
        return !panel.isEmpty()
                && (legend.isEmpty() || legend.size() == panel.size())
                && panel.get(0) instanceof IHistogram1D
                && panel.stream().allMatch(curve -> curve instanceof IHistogram1D || curve instanceof IFunction);
    }

    private static IPlotterStyle style(IPlotterFactory plotters, IAnnotation labels, int curve, boolean legend) {
        IPlotterStyle style = plotters.createPlotterStyle();
        String colour = COLOURS.get(curve % COLOURS.size());
        style.dataStyle().lineStyle().setParameter("color", colour);
        style.dataStyle().errorBarStyle().setParameter("color", colour);
        style.dataStyle().fillStyle().setVisible(false);
        style.statisticsBoxStyle().setVisible(!legend);
        style.legendBoxStyle().setVisible(legend);
        // JAIDA 3.3 does not look at the annotations itself.
        style.xAxisStyle().setLabel(labels.hasKey("xAxisLabel") ? labels.value("xAxisLabel") : "");
        style.yAxisStyle().setLabel(labels.hasKey("yAxisLabel") ? labels.value("yAxisLabel") : LiveHistograms.HEIGHT);
        return style;
    }
}
