package hep.caliburn.aida;

import hep.aida.IAnnotation;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import hep.caliburn.event.Sample;
import hep.caliburn.support.Heard;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Stands in for JAIDA, and keeps the arguments of each fill. */
public final class RecordingAida {
    /** By path: the values of each entry, then its weight. */
    public final Map<String, List<double[]>> fills = new TreeMap<>();

    public final Heard heard = new Heard();

    public LiveHistograms book(Sample sample) {
        IHistogramFactory factory = proxy(IHistogramFactory.class, (self, create, booking) -> {
            List<double[]> entries = new ArrayList<>();
            fills.put((String) booking[0], entries);
            return proxy(create.getReturnType(), (histogram, method, values) -> {
                switch (method.getName()) {
                    case "fill" ->
                        entries.add(Arrays.stream(values)
                                .mapToDouble(Double.class::cast)
                                .toArray());
                    case "reset" -> entries.clear();
                    default -> {
                        return proxy(IAnnotation.class, (annotation, call, item) -> false);
                    }
                }
                return null;
            });
        });
        return new LiveHistograms(sample, proxy(ITree.class, (self, method, path) -> null), factory, heard);
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
