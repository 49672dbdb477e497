package dev.chi.internal.pipeline;

import dev.chi.internal.search.Stored;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Deliveries whose turn has not come: in memory while they are few, and then in a file. They can be read while more are added, by
 * one thread at a time. On a shelf that keeps, what was committed is kept for a later run.
 *
 * <p>The file is part of the resume state. It is a series of entries, each of which starts with its kind.
 *
 * <ul>
 *   <li>0 commits those before it, and ends the spool. The CRC-32C of the file so far follows. 2 is the same, but more may come.
 *   <li>1 is a plain delivery of version 2: its tally, and its packed part after the length.
 *   <li>3 is a delivery: its number of records, their digest, whether it is tentative, and the name of its graph if it is a hole.
 *       If not, its tally follows, whether it was cut short, and after their lengths its part, its pieces and its open graph.
 * </ul>
 */
final class Spool<P> {
    private static final int SEAL = 0;
    private static final int PLAIN = 1;
    private static final int COMMIT = 2;
    private static final int DELIVERY = 3;

    private final Shelf shelf;
    private final String name;
    private final Packer<P> packer;
    private final SpillingBytes bytes;
    private final CheckedOutputStream checked;
    private final DataOutputStream out;
    private @Nullable DataInputStream in;
    private long unread;
    private boolean committed;

    /** Whether its file has, or will have, the name by which a later run looks for it. */
    private boolean named;

    private Spool(Shelf shelf, String name, boolean named, Packer<P> packer) {
        this.shelf = shelf;
        this.name = name;
        this.named = named;
        this.packer = packer;
        bytes = new SpillingBytes(shelf, named ? name : name + SafeFile.DRAFT);
        checked = new CheckedOutputStream(bytes, new CRC32C());
        out = new DataOutputStream(checked);
    }

    /** A spool that is kept under its name only once it is sealed. */
    static <P> Spool<P> whole(Shelf shelf, String name, Packer<P> packer) {
        return new Spool<>(shelf, name, false, packer);
    }

    /** A spool that is kept up to its last commit. */
    static <P> Spool<P> growing(Shelf shelf, String name, Packer<P> packer) {
        return new Spool<>(shelf, name, true, packer);
    }

    long length() {
        return bytes.length();
    }

    boolean hasUnread() {
        return unread > 0;
    }

    /**
     * Takes over what an earlier run committed, up to the first delivery that {@code usable} turns down. That sees them without
     * their products. Nothing may be added afterwards, unless this returns false and the spool is {@link #whole}.
     *
     * @return whether it was sealed, and all was usable
     */
    boolean inherit(Predicate<Delivery<P>> usable) {
        Path kept = shelf.inherited(name);
        if (kept == null) {
            return false;
        }
        boolean whole = false;
        long taken = 0;
        try (CheckedInputStream file =
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(kept), 1 << 16), new CRC32C())) {
            DataInputStream entries = new DataInputStream(file);
            List<Delivery<P>> uncommitted = new ArrayList<>();
            scan:
            for (int kind; (kind = entries.read()) >= 0; ) {
                if (kind != COMMIT && kind != SEAL) {
                    uncommitted.add(read(kind, entries, false));
                    continue;
                } else if ((int) file.getChecksum().getValue() != entries.readInt()) {
                    break;
                }
                for (Delivery<P> delivery : uncommitted) {
                    if (!usable.test(delivery)) {
                        break scan;
                    }
                    taken++;
                }
                whole = kind == SEAL;
                uncommitted.clear();
            }
        } catch (IOException ignored) {
            // The rest is done again.
        }
        named |= whole;
        if (named) {
            unread = taken;
            bytes.adopt(kept);
        }
        return whole;
    }

    void add(Delivery<P> delivery) throws IOException {
        Product<P> product = delivery.product();
        out.writeByte(DELIVERY);
        out.writeInt(delivery.records());
        out.writeInt(delivery.digest().crc());
        out.writeInt(delivery.digest().shift());
        out.writeBoolean(delivery.tentative());
        out.writeUTF(delivery.aside());
        if (product != null) {
            LeftOpen open = product.open();
            product.tally().writeTo(out);
            out.writeBoolean(product.cutShort());
            Stored.write(out, packer.pack(product.part()));
            Stored.write(out, product.folded());
            Stored.write(out, open == null ? Product.NO_PIECES : Stored.bytes(open::writeTo));
        }
        if (!delivery.tentative()) {
            commit(COMMIT);
        }
        unread++;
    }

    private void commit(int kind) throws IOException {
        if (shelf.keeps()) {
            committed = true;
            out.writeByte(kind);
            out.writeInt((int) checked.getChecksum().getValue());
        }
    }

    /** Puts what was committed on disk, if it is to be kept. */
    void flush(@Nullable Keeper keeper) throws IOException {
        if (shelf.keeps() && keeper != null && bytes.drain()) {
            keeper.syncSoon(shelf.place(name));
        }
    }

    /** Lets what a spool that is not sealed has committed outlive the process, under another name. */
    void keepAs(String begun) throws IOException {
        if (named) {
            bytes.drain();
        } else if (committed) {
            bytes.moveTo(shelf.place(begun));
            named = true;
        }
    }

    /** Ends a spool that has all its deliveries, and keeps it if there is a place and a keeper for that. */
    void seal(@Nullable Keeper keeper) throws IOException {
        if (shelf.keeps() && keeper != null) {
            Path kept = shelf.place(name);
            commit(SEAL);
            bytes.moveTo(kept);
            named = true;
            keeper.syncSoon(kept);
        } else {
            bytes.rest();
        }
    }

    /** The next delivery, which has no weight, or null if all were read. */
    @Nullable
    Delivery<P> poll() throws IOException {
        return unread == 0 ? null : next(true);
    }

    void skip(int deliveries) throws IOException {
        for (int left = deliveries; left > 0; left--) {
            next(false);
        }
    }

    private Delivery<P> next(boolean withProduct) throws IOException {
        if (in == null) {
            in = new DataInputStream(new BufferedInputStream(bytes.reader()));
        }
        int kind;
        while ((kind = in.readByte()) == COMMIT || kind == SEAL) {
            in.readInt();
        }
        unread--;
        return read(kind, in, withProduct);
    }

    private Delivery<P> read(int kind, DataInputStream from, boolean withProduct) throws IOException {
        if (kind != PLAIN && kind != DELIVERY) {
            throw new IOException("a spool is damaged");
        }
        boolean plain = kind == PLAIN;
        int records = plain ? 0 : from.readInt();
        Digest digest = plain ? Digest.NONE : new Digest(from.readInt(), from.readInt());
        boolean tentative = !plain && from.readBoolean();
        String aside = plain ? "" : from.readUTF();
        Product<P> product = null;
        if (aside.isEmpty()) {
            Tally tally = Tally.readFrom(from);
            boolean cutShort = !plain && from.readBoolean();
            byte[] part = readBytes(from, withProduct);
            byte[] folded = plain ? Product.NO_PIECES : readBytes(from, withProduct);
            byte[] open = plain ? Product.NO_PIECES : readBytes(from, withProduct);
            LeftOpen graph = open.length == 0 ? null : LeftOpen.readFrom(Stored.reader(open));
            product = withProduct ? new Product<>(packer.unpack(part), tally, folded, graph, cutShort) : null;
        }
        return new Delivery<>(records, digest, tentative, 0, product, aside);
    }

    /** A length is believed only where the bytes are wanted, and so have passed their checksum. */
    private static byte[] readBytes(DataInputStream from, boolean wanted) throws IOException {
        int length = from.readInt();
        byte[] some = new byte[wanted ? length : Math.max(0, Math.min(length, 1 << 16))];
        for (int left = length; left > 0; left -= some.length) {
            from.readFully(some, 0, Math.min(left, some.length));
        }
        return wanted ? some : Product.NO_PIECES;
    }

    /** Removes a temporary file or a draft, and passes a file that may be kept to {@code needless}. */
    void close(Consumer<Path> needless) {
        Path file = bytes.path();
        try {
            bytes.close();
            if (file != null && named && shelf.keeps()) {
                needless.accept(file);
            } else if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException ignored) {
            // A leftover file only takes room.
        }
    }
}
