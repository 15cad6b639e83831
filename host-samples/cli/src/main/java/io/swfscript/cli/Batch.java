package io.swfscript.cli;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.OutputFile;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateContext;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Renders rows on all cores. Only a few are in memory at any time. */
record Batch(Template.Compiled template, Map<String, @Nullable Object> fixed, OutputNames names, Report report) {

    /** Returns whether all rows were good. */
    boolean run(Rows rows, PrintWriter out) throws InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();

        fixed.putIfAbsent(Attributes.MAX_BYTES, TemplateContext.memoryShare(cores));
        ExecutorService workers = Executors.newFixedThreadPool(cores);
        Semaphore room = new Semaphore(4 * cores);
        ReadWriteLock writing = new ReentrantReadWriteLock();
        // On a signal, the files that are being written are finished and no others are begun.
        Thread onSignal = new Thread(writing.writeLock()::lock);
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            for (long number = 1; ; number++) {
                try {
                    Rows.Row row = rows.next();
                    if (row == null) {
                        break;
                    }
                    Path target = names.claim(row, number);
                    room.acquire();
                    workers.execute(() -> {
                        try {
                            render(row, target, writing.readLock());
                        } finally {
                            room.release();
                        }
                    });
                } catch (Rows.BadRow e) {
                    report.failed(e.line, String.valueOf(e.getMessage()));
                }
            }
            room.acquire(4 * cores);
        } finally {
            workers.shutdownNow();
        }
        return report.finish(out);
    }

    private void render(Rows.Row row, Path target, Lock writing) {
        TemplateContext context = new TemplateContext(fixed, row.values());
        try {
            byte[] movie = template.render(context);
            writing.lock();
            try {
                Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
                OutputFile.write(target, movie);
            } finally {
                writing.unlock();
            }
            report.written(row.line(), context.getErrorWriter().toString());
        } catch (IOException e) {
            report.failed(
                    row.line(),
                    String.valueOf(Failures.cannot("write", target, e).getMessage()));
        } catch (ScriptException | RuntimeException | OutOfMemoryError e) {
            report.failed(
                    row.line(),
                    e instanceof ScriptException ? "the template failed\n" + e.getMessage() : "internal error: " + e);
        }
    }
}
