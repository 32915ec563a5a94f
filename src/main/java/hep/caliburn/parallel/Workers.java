package hep.caliburn.parallel;

import hep.caliburn.lanes.Backend;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;

/** A pool of threads that hands back results in the order of the tasks, so that its size never changes a sum. */
public final class Workers implements AutoCloseable {
    /** What one task and its result may hold at most, roughly. */
    private static final long BYTES_PER_TASK = 48L << 20;

    private final ExecutorService pool;
    private final Queue<Thread> started = new ConcurrentLinkedQueue<>();
    private final int window;
    private final int threads;
    private final ThreadLocal<Workspace> workspaces;

    public Workers(int threads, Backend backend) {
        window = (int) Math.max(1, Math.min(4L * threads, Runtime.getRuntime().maxMemory() / BYTES_PER_TASK - 2));
        this.threads = Math.min(Math.min(threads, window), Runtime.getRuntime().availableProcessors());
        workspaces = ThreadLocal.withInitial(() -> new Workspace(backend));
        pool = Executors.newFixedThreadPool(Math.min(threads, window), task -> {
            Thread thread = new Thread(task, "caliburn-worker");
            thread.setDaemon(true);
            started.add(thread);
            return thread;
        });
    }

    /** The number of threads that can work at once. */
    public int threads() {
        return threads;
    }

    /** Runs tasks a little ahead of the reader of their results. */
    public <T> Iterator<T> inOrder(Iterator<Function<Workspace, T>> tasks) {
        Deque<Future<T>> running = new ArrayDeque<>();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !running.isEmpty() || tasks.hasNext();
            }

            @Override
            public T next() {
                if (pool.isShutdown()) {
                    throw new IllegalStateException("the event source is closed");
                }
                while (running.size() < window && tasks.hasNext()) {
                    Function<Workspace, T> task = tasks.next();
                    running.add(pool.submit(() -> task.apply(workspaces.get())));
                }
                return await(running.remove());
            }
        };
    }

    /** Runs tasks numbered from 0. */
    public <T> Iterator<T> inOrder(long count, BiFunction<Long, Workspace, T> task) {
        return inOrder(LongStream.range(0, count)
                .<Function<Workspace, T>>mapToObj(index -> workspace -> task.apply(index, workspace))
                .iterator());
    }

    /** Applies a function to each item. */
    public <S, T> List<T> map(List<S> items, Function<S, T> function) {
        List<T> results = new ArrayList<>();
        this.<T>inOrder(items.size(), (index, unused) -> function.apply(items.get(index.intValue())))
                .forEachRemaining(results::add);
        return results;
    }

    /** Returns once the threads have ended. */
    @Override
    public void close() {
        pool.shutdownNow().forEach(task -> ((Future<?>) task).cancel(false));
        try {
            for (Thread thread : started) {
                TimeUnit.MINUTES.timedJoin(thread, 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
