package hep.caliburn.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import hep.caliburn.EventSource;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.Formats;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Puts histograms, in pb per bin and with their axis labels, and the tuple {@code /events} into the root of an AIDA
 * tree. It needs JAIDA on the class path.
 *
 * <pre>{@code
 * ITree tree = IAnalysisFactory.create().createTreeFactory().create();
 * AidaBridge.fill(Run.of(card), tree);
 * }</pre>
 */
public final class AidaBridge {
    private AidaBridge() {}

    /** Makes a run's events for the tuple. The histograms are those that it would write to an AIDA file. */
    public static Sample fill(Run run, ITree tree) {
        IAnalysisFactory factory = IAnalysisFactory.create();
        try (EventSource source = run.events()) {
            copy(new HistogramFile(source.sample(), source.histograms()), tree, factory);
            source.forEach(new EventTuple(source.sample(), true, factory.createTupleFactory(tree)));
            return source.sample();
        }
    }

    /**
     * The same for a file. A card is run; an event file fills its card's histograms with its events; an AIDA file gives
     * its histograms, and no tuple.
     */
    public static Sample fill(String file, ITree tree) {
        Path path = Path.of(file);
        if (EventFeed.isCard(path)) {
            return fill(Run.of(Card.read(path)), tree);
        }
        if (Formats.endsWith(path, HistogramFile.EXTENSION)) {
            HistogramFile content = HistogramFile.read(path);
            copy(content, tree, IAnalysisFactory.create());
            return content.sample();
        }
        try (EventFeed feed = EventFeed.open(path, Monitor.SILENT)) {
            Consumer<Event> filler =
                    book(feed.sample(), Formats.of(path).orElseThrow().carriesVariations(), tree);
            for (Event event = feed.next(); event != null; event = feed.next()) {
                filler.accept(event);
            }
            return feed.sample();
        }
    }

    /** Books the tuple and the histograms of a sample's card, empty, and gives the function that adds an event. */
    public static Consumer<Event> book(Sample sample, ITree tree) {
        return book(sample, true, tree);
    }

    /** A new tree, filled from a card or an event file, or the tree of any program's AIDA file. */
    public static ITree open(String file) {
        ITreeFactory trees = IAnalysisFactory.create().createTreeFactory();
        if (!Formats.endsWith(Path.of(file), HistogramFile.EXTENSION)) {
            ITree tree = trees.create();
            fill(file, tree);
            return tree;
        }
        try {
            return trees.create(file, "xml", true, false, "");
        } catch (IOException e) {
            throw RequestException.of("read", Path.of(file), e);
        }
    }

    /** The 1D histograms in the root of a tree, by their names. */
    public static Map<String, IHistogram1D> histograms(ITree tree) {
        Map<String, IHistogram1D> found = new LinkedHashMap<>();
        String[] paths = tree.listObjectNames("/");
        String[] types = tree.listObjectTypes("/");
        for (int i = 0; i < paths.length; i++) {
            if (types[i].equals("IHistogram1D")) {
                found.put(paths[i].substring(paths[i].lastIndexOf('/') + 1), (IHistogram1D) tree.find(paths[i]));
            }
        }
        return found;
    }

    /**
     * Opens a window of plots, if there is a display.
     *
     * @param panels each a 1D histogram, which gives the title and the axis labels, and any histograms and functions to
     *     draw over it
     * @param legend a name for each curve of a panel; without names, the window follows the histograms as they fill
     */
    public static void show(String title, List<? extends List<?>> panels, String... legend) {
        Plots.show(title, panels, List.of(legend));
    }

    private static Consumer<Event> book(Sample sample, boolean variations, ITree tree) {
        IAnalysisFactory factory = IAnalysisFactory.create();
        return new LiveHistograms(sample, tree, factory.createHistogramFactory(tree), Monitor.SILENT)
                .andThen(new EventTuple(sample, variations, factory.createTupleFactory(tree)));
    }

    /** AIDA's interfaces cannot set a bin's content and error, but they can read them from a file. */
    private static void copy(HistogramFile content, ITree tree, IAnalysisFactory factory) {
        try {
            Path file = Files.createTempFile("caliburn", HistogramFile.EXTENSION);
            try {
                Files.write(file, content.toXml());
                // Without the option, JAS3 would show this tree too.
                ITree read = factory.createTreeFactory().create(file.toString(), "xml", true, false, "automount=false");
                IHistogramFactory copier = factory.createHistogramFactory(tree);
                for (Histogram histogram : content.histograms()) {
                    String path = histogram.path();
                    if (path.lastIndexOf('/') > 0) {
                        tree.mkdirs(path.substring(0, path.lastIndexOf('/')));
                    }
                    IBaseHistogram copy = read.find(path) instanceof IHistogram2D plane
                            ? copier.createCopy(path, plane)
                            : copier.createCopy(path, (IHistogram1D) read.find(path));
                    // JAIDA 3.3 copies no annotations.
                    LiveHistograms.label(copy, histogram.axes());
                }
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw RequestException.of("pass histograms through", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
