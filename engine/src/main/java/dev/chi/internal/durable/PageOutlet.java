package dev.chi.internal.durable;

import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Outlet;
import dev.chi.internal.pipeline.Packer;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.record.NativePages;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.Refusal;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Lets workers print onto pages, and copies the pages to the output. Errors also go to the console. */
final class PageOutlet<R extends Reply> implements Outlet<R, PageOutlet.Part>, Packer<PageOutlet.Part> {
    private static final int LARGEST_SPARE_BYTES = 2 << 20;
    private static final int POOR_FILLINGS = 4;
    private static final int MESSAGE_BYTES = 256;
    private static final int ATTACHMENT_BYTES = 512;

    /** An attachment on disk holds an open file, so it counts as this much memory at most, but as no less. */
    private static final long MAX_CHARGE = 1 << 20;

    private final Printer<R> printer;
    private final Targets to;
    private final Console console;
    private final Flushable onFlush;
    private final long heap = Runtime.getRuntime().maxMemory();

    /** Pages to use again. The collector would stop every thread to copy new ones that wait for the writer. */
    private final Queue<Part> spare = new ConcurrentLinkedQueue<>();

    private final AtomicLong roomForSpares = new AtomicLong(heap / 16);
    private final NativePages copies = new NativePages();

    /**
     * Where the parts go.
     *
     * @param attachments null if the records' attachments are not wanted
     * @param order takes an {@link OrderLog} with a unit for each record, if one is wanted
     */
    record Targets(
            Output output,
            @Nullable Output attachments,
            @Nullable OutputStream order) {}

    /** The output of consecutive records. */
    static final class Part {
        private final Page page = new Page();
        private final List<String> messages = new ArrayList<>();
        private final List<Attachment> attachments = new ArrayList<>();
        private final OrderLog order = new OrderLog();

        private @Nullable Attachment bulk;
        private ByteBuffer[] copy = NativePages.NONE;
        private int poorFillings;

        // What was packed.
        private byte[] attached = {};
        private byte[] units = {};
    }

    /** {@code onFlush} is flushed after the streams. */
    PageOutlet(Printer<R> printer, Targets to, Console console, Flushable onFlush) {
        this.printer = printer;
        this.to = to;
        this.console = console;
        this.onFlush = onFlush;
    }

    @Override
    public Part newPart() {
        Part part = spare.poll();
        if (part == null) {
            return new Part();
        }
        roomForSpares.addAndGet(part.page.bytes().length);
        return part;
    }

    @Override
    public void add(Part part, R reply) {
        int before = part.page.length();
        printer.print(reply, part.page);
        part.bulk = printer.bulk(reply);
        if (to.order != null) {
            spellOut(part);
        }
        String message = reply.failed() ? reply.error() : printer.remark(reply);
        if (message != null) {
            part.messages.add(message);
        }
        if (to.order != null) {
            part.order.add(part.page.length() - before);
        }
        Attachment attachment = to.attachments == null ? null : reply.attachment();
        if (attachment != null) {
            part.attachments.add(reply.keepsOldCertificate() ? attachment.silenced() : attachment);
            if (reply.uncertified() && !reply.interrupted()) {
                part.messages.add(reply.source() + " #" + reply.index()
                        + ": a limit stopped the proof, so the certificate shows less than the record claims");
            }
        }
    }

    /** Puts the bulk on the page, where its length or its bytes are needed. */
    private static void spellOut(Part part) {
        try {
            if (part.bulk != null) {
                part.bulk.writeTo(part.page);
                part.bulk = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish(Part part) {
        if (to.output.takesCopies() && part.page.length() <= LARGEST_SPARE_BYTES) {
            part.copy = copies.copy(part.page);
        }
    }

    @Override
    public void write(Part part) throws IOException {
        Page page = part.page;
        boolean prints = page.length() > 0 || part.bulk != null;
        String objection = prints ? printer.objection(page) : null;
        if (objection != null) {
            throw new Refusal(objection);
        }
        if (to.attachments != null) {
            writeAttachments(part, to.attachments);
            to.attachments.endRecord();
        }
        if (prints) {
            console.beforeOutput();
            to.output.write(page.bytes(), page.length(), part.copy);
            if (part.bulk != null) {
                part.bulk.writeTo(to.output);
                part.bulk = null;
            }
            to.output.endRecord();
        }
        if (to.order != null) {
            to.order.write(part.units);
            to.order.write(part.order.take());
        }
        for (String message : part.messages) {
            console.tell(message);
        }
        recycle(part);
    }

    private static void writeAttachments(Part part, OutputStream out) throws IOException {
        out.write(part.attached);
        for (Attachment next : part.attachments) {
            try (next) {
                next.writeTo(out);
            }
        }
    }

    /**
     * A page that is poorly filled several times in a row is dropped, lest a run of one-record pages should each hold a large
     * buffer. One poor filling means nothing, since every chunk ends with a remainder.
     */
    private void recycle(Part part) {
        copies.release(part.copy);
        part.copy = NativePages.NONE;
        Page page = part.page;
        int capacity = page.bytes().length;
        part.poorFillings = page.length() >= capacity / 8 ? 0 : part.poorFillings + 1;
        if (part.poorFillings < POOR_FILLINGS && capacity <= Math.min(LARGEST_SPARE_BYTES, roomForSpares.get())) {
            roomForSpares.addAndGet(-capacity);
            page.clear();
            part.messages.clear();
            part.attachments.clear();
            part.attached = new byte[0];
            part.units = part.attached;
            spare.offer(part);
        }
    }

    @Override
    public void flush() throws IOException {
        if (to.attachments != null) {
            to.attachments.flush();
        }
        to.output.flush();
        onFlush.flush();
    }

    @Override
    public Packer<Part> packer() {
        return this;
    }

    @Override
    public long size(Part part) {
        long size = part.page.bytes().length + (long) MESSAGE_BYTES * part.messages.size();
        size += (long) NativePages.BUFFER_BYTES * part.copy.length;
        for (Attachment attachment : part.attachments) {
            size += ATTACHMENT_BYTES + Math.min(MAX_CHARGE, attachment.size());
        }
        return size + (part.bulk == null ? 0 : part.bulk.size());
    }

    @Override
    public boolean fits(Part part) {
        return part.attachments.stream().mapToLong(Attachment::size).sum() < Math.min(heap / 16, 1 << 29);
    }

    /**
     * The attachments if the run has any, the units of order if it has those, and the text, each after its length. Then each
     * message after a zero byte. Resumed runs read this layout.
     */
    @Override
    public byte[] pack(Part part) {
        spellOut(part);
        List<ByteBuffer> sections = new ArrayList<>();
        if (to.attachments != null) {
            Page text = new Page();
            try {
                writeAttachments(part, text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            sections.add(ByteBuffer.wrap(text.bytes(), 0, text.length()));
        }
        if (to.order != null) {
            sections.add(ByteBuffer.wrap(part.units.length > 0 ? part.units : part.order.take()));
        }
        sections.add(ByteBuffer.wrap(part.page.bytes(), 0, part.page.length()));
        StringBuilder messages = new StringBuilder();
        for (String message : part.messages) {
            messages.append('\0').append(message.replace('\0', ' '));
        }
        byte[] tail = Page.utf8(messages.toString());
        int length = tail.length;
        for (ByteBuffer section : sections) {
            length += Integer.BYTES + section.remaining();
        }
        ByteBuffer packed = ByteBuffer.allocate(length);
        for (ByteBuffer section : sections) {
            packed.putInt(section.remaining()).put(section);
        }
        recycle(part);
        return packed.put(tail).array();
    }

    @Override
    public Part unpack(byte[] bytes) {
        Part part = newPart();
        ByteBuffer packed = ByteBuffer.wrap(bytes);
        if (to.attachments != null) {
            part.attached = new byte[packed.getInt()];
            packed.get(part.attached);
        }
        if (to.order != null) {
            part.units = new byte[packed.getInt()];
            packed.get(part.units);
        }
        int length = packed.getInt();
        int end = packed.position() + length;
        part.page.write(bytes, packed.position(), length);
        if (end < bytes.length) {
            String messages = new String(bytes, end + 1, bytes.length - end - 1, StandardCharsets.UTF_8);
            part.messages.addAll(List.of(messages.split("\0", -1)));
        }
        return part;
    }
}
