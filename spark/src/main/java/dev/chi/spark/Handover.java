package dev.chi.spark;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Lets Spark pull what a pipeline pushes. The producer runs on a thread of its own, at most a few lists ahead, and ends
 * with the task.
 */
final class Handover<T> {
    private static final int LISTS_AHEAD = 2;

    /** An empty list marks the end. */
    private final BlockingQueue<List<T>> queue = new ArrayBlockingQueue<>(LISTS_AHEAD);

    private final FutureTask<Boolean> production;

    interface Producer<T> {
        /** Must return soon after an interrupt. */
        void produce(Consumer<List<T>> deliver) throws Exception;
    }

    /** Call on the task's thread. */
    Handover(Producer<T> producer) {
        Callable<Boolean> work = () -> {
            try {
                producer.produce(items -> {
                    if (!items.isEmpty()) {
                        put(items);
                    }
                });
                return true;
            } finally {
                put(List.of());
            }
        };
        production = new FutureTask<>(work);
        Thread thread = new Thread(production, "chi-pass");
        thread.setDaemon(true);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> stop(thread));
        thread.start();
    }

    private void put(List<T> items) {
        try {
            queue.put(items);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void stop(Thread thread) {
        thread.interrupt();
        queue.clear();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends once the producer has, or throws what that threw. */
    Iterator<T> items() {
        return Stream.generate(this::take)
                .takeWhile(items -> !items.isEmpty())
                .flatMap(List::stream)
                .iterator();
    }

    private List<T> take() {
        try {
            List<T> items = queue.take();
            if (items.isEmpty()) {
                production.get();
            }
            return items;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TaskKilledException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        }
    }
}
