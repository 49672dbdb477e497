package dev.chi.internal.durable;

import dev.chi.Certificate;
import dev.chi.batch.Outcome;
import dev.chi.batch.SpoolingSink;
import dev.chi.cli.console.BatchStatus;
import dev.chi.cli.console.Streams;
import dev.chi.internal.durable.Destination;
import dev.chi.internal.durable.OrderLog;
import dev.chi.internal.durable.ResultFile;
import dev.chi.cli.text.Quoting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Lets workers print onto pages, and copies the pages to the destination. Errors also go to standard error. */
public final class PrintingSink implements SpoolingSink<PrintingSink.Part> {
    private static final int LARGEST_SPARE_BYTES = 2 << 20;
    private static final int MESSAGE_BYTES = 256;

    private final Printer printer;
    private final Destination destination;
    private final @Nullable OutputStream certificates;
    private final Streams streams;
    private final BatchStatus status;
    private final boolean ordersRecords;
    private final boolean ordersParts;
    /** Pages to use again. The collector would stop every thread to copy new ones that wait for the writer. */
    private final Queue<Part> spare = new ConcurrentLinkedQueue<>();

    private final AtomicLong roomForSpares = new AtomicLong(Runtime.getRuntime().maxMemory() / 16);

    /** The writer's: the output of the generator's present part so far. */
    private long partBytes;

    /** The output of consecutive records, and how long each one's is if the destination keeps their order. */
    public static final class Part {
        private final Page page = new Page();
        private final @Nullable OrderLog order;
        private final PendingCertificates certificates = new PendingCertificates();

        private Part(@Nullable OrderLog order) {
            this.order = order;
        }
    }

    /**
     * @param certificates where those of the outcomes go, if they have any
     * @param generated whether the input is a generator's, so that shards take whole parts
     */
    public PrintingSink(
            Printer printer,
            Destination destination,
            @Nullable OutputStream certificates,
            Streams streams,
            BatchStatus status,
            boolean generated) {
        this.printer = printer;
        this.destination = destination;
        this.certificates = certificates;
        this.streams = streams;
        this.status = status;
        this.ordersRecords = destination.keepsOrder() && !generated;
        this.ordersParts = destination.keepsOrder() && generated;
    }

    @Override
    public Part newPart() {
        Part part = spare.poll();
        if (part == null) {
            return new Part(ordersRecords ? new OrderLog() : null);
        }
        roomForSpares.addAndGet(part.page.bytes().length);
        return part;
    }

    @Override
    public void add(Part part, Outcome outcome) {
        Page page = part.page;
        if (!outcome.answered()) {
            outcome.error().ifPresent(page.messages()::add);
        }
        int before = page.length();
        printer.print(outcome, page);
        if (part.order != null) {
            part.order.add(page.length() - before);
        }
        if (certificates != null) {
            outcome.certificate().ifPresent(certificate -> add(part, outcome, certificate));
        }
    }

    private static void add(Part part, Outcome outcome, Certificate certificate) {
        part.certificates.add(certificate, outcome.source(), outcome.index());
        if (certificate.bound() < outcome.lower() && !outcome.interrupted()) {
            part.page
                    .messages()
                    .add(Quoting.plain(outcome.source()) + " #" + outcome.index() + ": the lower bound is "
                            + outcome.lower() + ", but within the limits only " + certificate.bound()
                            + " was certified");
        }
    }

    @Override
    public void write(Part part) throws IOException {
        Page page = part.page;
        if (certificates != null && part.certificates.size() > 0) {
            part.certificates.drainTo(certificates);
        }
        write(page.bytes(), page.length());
        partBytes += page.length();
        if (part.order != null) {
            destination.writeOrder(part.order.take());
        }
        for (String message : page.messages()) {
            streams.tell(message);
        }
        recycle(part);
    }

    /** Only a well-filled page is reused, lest a run of one-record pages should each hold a large buffer. */
    private void recycle(Part part) {
        Page page = part.page;
        int capacity = page.bytes().length;
        if (page.length() >= capacity / 8 && capacity <= Math.min(LARGEST_SPARE_BYTES, roomForSpares.get())) {
            roomForSpares.addAndGet(-capacity);
            page.clear();
            spare.offer(part);
        }
    }

    /** Called at each checkpoint, which with a generator is the end of one of its parts. */
    public void endPart() throws IOException {
        if (ordersParts) {
            OrderLog unit = new OrderLog();
            unit.add(partBytes);
            destination.writeOrder(unit.take());
            partBytes = 0;
        }
    }

    @Override
    public long size(Part part) {
        return part.page.bytes().length
                + part.certificates.size()
                + (long) MESSAGE_BYTES * part.page.messages().size();
    }

    /**
     * The length of the text, the text, and then each message after a zero byte. In a run with certificates, their length
     * and text come first. Resumed runs read this layout.
     */
    @Override
    public byte[] pack(Part part) {
        Page page = part.page;
        StringBuilder messages = new StringBuilder();
        for (String message : page.messages()) {
            messages.append('\0').append(message.replace('\0', ' '));
        }
        byte[] tail = Page.utf8(messages.toString());
        byte[] head = packCertificates(part);
        byte[] packed = ByteBuffer.allocate(head.length + Integer.BYTES + page.length() + tail.length)
                .put(head)
                .putInt(page.length())
                .put(page.bytes(), 0, page.length())
                .put(tail)
                .array();
        recycle(part);
        return packed;
    }

    private byte[] packCertificates(Part part) {
        if (certificates == null) {
            return new byte[0];
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        text.writeBytes(new byte[Integer.BYTES]);
        try {
            part.certificates.drainTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ByteBuffer.wrap(text.toByteArray())
                .putInt(text.size() - Integer.BYTES)
                .array();
    }

    @Override
    public Part unpack(byte[] bytes) {
        Part part = newPart();
        ByteBuffer packed = ByteBuffer.wrap(bytes);
        if (certificates != null) {
            byte[] text = new byte[packed.getInt()];
            packed.get(text);
            part.certificates.restore(text);
        }
        int length = packed.getInt();
        int end = packed.position() + length;
        part.page.write(bytes, packed.position(), length);
        if (end < bytes.length) {
            String messages = new String(bytes, end + 1, bytes.length - end - 1, StandardCharsets.UTF_8);
            part.page.messages().addAll(List.of(messages.split("\0", -1)));
        }
        return part;
    }

    @Override
    public void flush() throws IOException {
        if (certificates != null) {
            certificates.flush();
        }
        destination.flush();
        status.update();
    }

    public void print(String text) throws IOException {
        byte[] bytes = Page.utf8(text);
        write(bytes, bytes.length);
    }

    private void write(byte[] bytes, int length) throws IOException {
        if (length > 0) {
            if (!(destination instanceof ResultFile)) {
                streams.clearStatus();
            }
            destination.write(bytes, length);
        }
    }
}
