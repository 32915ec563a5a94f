package hep.caliburn.output;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventSink;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.io.lhe.LheFormat;
import hep.caliburn.io.lhe.PythiaCommands;
import hep.caliburn.io.promc.ProMcFormat;
import hep.caliburn.io.stdhep.StdHepFormat;
import hep.caliburn.report.Figure;
import hep.caliburn.report.Report;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a run or a merge. All are opened first, so that a bad name or a plot that cannot be drawn is found
 * early. The events get their names first, and no fault of another file can take them away.
 */
public final class Outputs implements AutoCloseable {
    private record EventTarget(String name, EventFormat format, OutputStream out) {}

    private final Settings settings;
    private final Monitor monitor;
    private final List<PendingFile> files = new ArrayList<>();
    private final List<PendingFile> eventFiles = new ArrayList<>();
    private final List<Path> companions = new ArrayList<>();
    private final boolean streaming;

    private final List<EventTarget> eventTargets = new ArrayList<>();
    private final List<PendingFile> histogramFiles = new ArrayList<>();
    private final List<EventSink> sinks = new ArrayList<>();

    public Outputs(List<Path> names, @Nullable OutputStream lhe, boolean replace, Settings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;

        streaming = lhe != null;
        if (names.isEmpty() && lhe == null) {
            throw new RequestException("there is no file to write. Name one with -o, such as -o events.lhe.");
        }
        try {
            Set<Path> seen = new HashSet<>();
            for (Path name : names) {
                if (!seen.add(name.toAbsolutePath().normalize())) {
                    throw new RequestException(name + " is named twice as an output. Keep one.");
                }
                open(name, replace);
            }
            if (lhe != null) {
                eventTargets.add(new EventTarget("standard output", new LheFormat(), lhe));
            }
            // A reader that waits for the command file of a pipe must not find an old one.
            named(LheFormat.class).filter(PendingFile::isStream).forEach(PythiaCommands::remove);
            described().forEach(file -> HepSim.requireFree(file, replace));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        if (settings.card().has(Key.VARIATION)) {
            eventTargets.stream()
                    .filter(target -> !target.format.carriesVariations())
                    .forEach(target -> monitor.warning(
                            target.name + " cannot hold the weights of the parameter points; the other formats can."));
        }
        warnIfIdle(Key.STDHEP_EXTENDED, StdHepFormat.class, "StdHep");
        warnIfIdle(Key.HEPSIM, ProMcFormat.class, "ProMC");
    }

    private void warnIfIdle(Key key, Class<? extends EventFormat> format, String name) {
        if (settings.flag(key) && named(format).findAny().isEmpty()) {
            monitor.warning(key + " has no effect: no output is a " + name + " file.");
        }
    }

    /** The files of one format, with the shorter of x.lhe and x.lhe.gz first. */
    private Stream<Path> named(Class<? extends EventFormat> format) {
        return eventFiles.stream()
                .map(PendingFile::name)
                .filter(name -> format.isInstance(Formats.of(name).orElseThrow()))
                .sorted();
    }

    private Stream<Path> described() {
        return named(ProMcFormat.class).filter(name -> settings.flag(Key.HEPSIM));
    }

    static boolean holdsHistograms(Path name) {
        return Formats.endsWith(name, HistogramFile.EXTENSION)
                || Report.EXTENSIONS.stream().anyMatch(extension -> Formats.endsWith(name, extension));
    }

    private void open(Path name, boolean replace) {
        Optional<EventFormat> format = Formats.of(name);
        if (format.isEmpty() && !holdsHistograms(name)) {
            throw Formats.unknown(
                    name,
                    Stream.concat(Stream.of(HistogramFile.EXTENSION), Report.EXTENSIONS.stream())
                            .toList());
        }
        if (format.isPresent()) {
            PendingFile file = add(name, replace);
            eventFiles.add(file);
            eventTargets.add(new EventTarget(name.toString(), format.get(), file.out()));
        } else if (Formats.endsWith(name, HistogramFile.EXTENSION)) {
            // Ahead of the plots, which can be drawn again from it.
            histogramFiles.add(0, add(name, replace));
        } else {
            Figure.requireFormat(name);
            histogramFiles.add(add(name, replace));
        }
    }

    private PendingFile add(Path name, boolean replace) {
        PendingFile file = new PendingFile(name, replace);
        Optional<PendingFile> twin = files.stream().filter(file::hasSameTarget).findFirst();
        files.add(file);
        if (twin.isPresent()) {
            throw new RequestException(
                    "the outputs " + twin.get().name() + " and " + name + " are one file, through a link. Keep one.");
        }
        return file;
    }

    public boolean wantsEvents() {
        return !eventTargets.isEmpty();
    }

    public void requireRoom(long events) {
        for (EventTarget target : eventTargets) {
            Formats.requireRoom(target.format, target.name, events, settings);
        }
    }

    public void begin(Sample sample) {
        requireRoom(sample.events());
        described().forEach(file -> HepSim.requireOneSample(file, sample));
        named(LheFormat.class)
                .filter(PendingFile::isStream)
                .forEach(pipe -> companions.addAll(writeCommands(pipe, sample)));
        if (streaming || named(LheFormat.class).findAny().isPresent()) {
            new PythiaCommands(settings, sample).review(monitor);
        }
        if (streaming) {
            monitor.note("Pythia needs these settings for the stream: "
                    + new PythiaCommands(settings, sample).summary(Path.of("/dev/stdin"), monitor));
        }
        eventTargets.forEach(target -> sinks.add(new EventSink(target.name, target.format.writer(sample), target.out)));
        sinks.forEach(EventSink::begin);
    }

    /** Any thread may call this. */
    public List<ByteBuffer> encode(List<Event> events, long index) {
        return sinks.stream().map(sink -> sink.encode(events, index)).toList();
    }

    public void append(List<ByteBuffer> encoded) {
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).append(encoded.get(i));
        }
    }

    /** Names the event files once all are whole, and then every other file that can be written. */
    public List<Path> commit(Sample sample, Supplier<List<Histogram>> source) {
        sinks.forEach(EventSink::end);
        eventFiles.forEach(PendingFile::finish);
        Delivery delivery = new Delivery();
        eventFiles.forEach(file -> delivery.attempt(file, file::commit));
        named(LheFormat.class)
                .filter(name -> !PendingFile.isStream(name) && delivery.hasWritten(name))
                .forEach(name -> companions.addAll(
                        delivery.attempt("Pythia's settings for " + name, () -> writeCommands(name, sample))));
        described()
                .filter(delivery::hasWritten)
                .forEach(name ->
                        companions.addAll(delivery.attempt("HepSim's description", () -> HepSim.describe(name))));
        if (!histogramFiles.isEmpty()) {
            delivery.prepare(histogramFiles, source).ifPresent(histograms -> {
                for (PendingFile file : histogramFiles) {
                    delivery.attempt(file, () -> file.complete(content(file.name(), sample, histograms)));
                }
            });
        }
        delivery.requireAll(monitor);
        return Stream.concat(files.stream().map(PendingFile::name), companions.stream())
                .toList();
    }

    private List<Path> writeCommands(Path lhe, Sample sample) {
        return new PythiaCommands(settings, sample).write(lhe, monitor).stream().toList();
    }

    private static byte[] content(Path name, Sample sample, List<Histogram> histograms) {
        return Formats.endsWith(name, HistogramFile.EXTENSION)
                ? new HistogramFile(sample, histograms).toXml()
                : Report.of(sample, histograms).render(name);
    }

    @Override
    public void close() {
        files.forEach(PendingFile::close);
        sinks.forEach(EventSink::close);
    }
}
