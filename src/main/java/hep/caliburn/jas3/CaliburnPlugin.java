package hep.caliburn.jas3;

import hep.aida.IAnalysisFactory;
import hep.aida.ITree;
import hep.aida.ref.AnalysisFactory;
import hep.caliburn.aida.EventFeed;
import hep.caliburn.aida.LiveHistograms;
import hep.caliburn.event.Sample;
import hep.caliburn.lanes.Backend;
import hep.caliburn.request.Monitor;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JMenuItem;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileFilter;
import org.freehep.application.studio.Plugin;
import org.freehep.jas.plugin.console.ConsoleService;
import org.freehep.jas.services.FileHandler;
import org.freehep.util.FreeHEPLookup;
import org.jspecify.annotations.Nullable;

/** Joins JAS3's File menu, its record loop, its tree and its console. */
public final class CaliburnPlugin extends Plugin implements FileHandler {
    private static final String NAME = "Caliburn";

    /** Three digits for each level of the menus: File, then just after Open File. */
    private static final long MENU_PLACE = 100_137;

    private final List<String> extensions = EventFeed.extensions();
    private final Set<String> names = new HashSet<>();
    private @Nullable OpeningWindow formWindow;
    private boolean advised;
    private final Monitor log = new Monitor() {
        @Override
        public void note(String message) {
            print("note: " + message);
        }

        @Override
        public void warning(String message) {
            print("warning: " + message);
        }
    };

    @Override
    protected void init() {
        getApplication().getLookup().add(this, NAME);
        JMenuItem item = new JMenuItem("New Caliburn Run...", KeyEvent.VK_C);
        item.addActionListener(unused -> showForm());
        addMenu(item, MENU_PLACE);
    }

    @Override
    public boolean accept(File file) {
        return extensions.stream()
                .anyMatch(extension -> file.getName().toLowerCase(Locale.ROOT).endsWith(extension));
    }

    @Override
    public FileFilter getFileFilter() {
        return new FileFilter() {
            @Override
            public boolean accept(File file) {
                return file.isDirectory() || CaliburnPlugin.this.accept(file);
            }

            @Override
            public String getDescription() {
                return "Caliburn run cards and events";
            }
        };
    }

    @Override
    public void openFile(File file) {
        // Files from the command line come on another thread.
        SwingUtilities.invokeLater(() -> {
            if (EventFeed.isCard(file.toPath())) {
                adviseOnSpeed();
            }
            OpeningWindow window = new OpeningWindow(getApplication(), NAME, log, this::offer);
            window.open(file.getName(), monitor -> EventFeed.open(file.toPath(), monitor));
            window.show();
        });
    }

    private void adviseOnSpeed() {
        if (!advised && Backend.fastest().lanes() == 1) {
            log.note("long runs are faster if JAS3 starts with JDK_JAVA_OPTIONS=--add-modules=jdk.incubator.vector.");
        }
        advised = true;
    }

    private void showForm() {
        adviseOnSpeed();
        if (formWindow == null) {
            formWindow = new OpeningWindow(getApplication(), "New Caliburn Run", log, this::offer);
            formWindow.add(new RunForm());
        }
        formWindow.show();
    }

    private void offer(String wanted, EventFeed feed) {
        String stem = wanted.replace('/', ' ');
        String name = stem;
        for (int copy = 2; !names.add(name); copy++) {
            name = stem + " (" + copy + ")";
        }
        // JAS3's own factory would mount the tree under a number.
        IAnalysisFactory factory = new AnalysisFactory();
        ITree tree = factory.createTreeFactory().create();
        FreeHEPLookup lookup = getApplication().getLookup();
        ((ITree) lookup.lookup(ITree.class)).mount("/" + name, tree, "/");
        Sample sample = feed.sample();
        LiveHistograms histograms = new LiveHistograms(sample, tree, factory.createHistogramFactory(tree), log);
        Map<JComboBox<?>, Integer> before = new HashMap<>();
        boxes(SwingUtilities.getRoot(getApplication())).forEach(box -> before.put(box, box.getItemCount()));
        lookup.add(new EventRecords(name, feed, histograms, log));
        // JAS3 has no call that makes a source current. Its list is the one that grew, and is disabled during a loop.
        before.forEach((box, items) -> {
            if (box.getItemCount() == items + 1 && box.isEnabled()) {
                box.setSelectedIndex(items);
                box.repaint();
            }
        });
        print(name + ": " + sample.events() + " events, " + sample.crossSection() + ", seed "
                + sample.parts().get(0).seed());
    }

    private static Stream<JComboBox<?>> boxes(Component component) {
        return component instanceof JComboBox<?> box
                ? Stream.of(box)
                : component instanceof Container parent
                        ? Arrays.stream(parent.getComponents()).flatMap(CaliburnPlugin::boxes)
                        : Stream.empty();
    }

    private void print(String line) {
        SwingUtilities.invokeLater(() -> {
            try {
                OutputStream out = ((ConsoleService)
                                getApplication().getLookup().lookup(ConsoleService.class))
                        .getConsoleOutputStream(NAME, null);
                out.write((line + "\n").getBytes(Charset.defaultCharset()));
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
