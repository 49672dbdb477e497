package dev.chi.internal.sat;

import java.io.OutputStream;
import org.agrona.collections.IntArrayList;

/**
 * Decodes a DRAT proof as it is written here, and passes its clauses on with their variables renamed. A proof is binary
 * if a zero byte ends its first clause. Nothing is trusted: a clause with an unknown variable is skipped, and a
 * {@link Refutation} confirms the rest.
 */
final class DratReader extends OutputStream {
    private final int[] names;
    private final Refutation refutation;
    private final IntArrayList clause = new IntArrayList();
    private boolean begun;
    private boolean binary;
    private boolean inClause;
    private boolean deletion;
    private boolean unknown;
    private boolean negative;
    private boolean comment;
    private long value;
    private int digits;

    DratReader(int[] names, Refutation refutation) {
        this.names = names;
        this.refutation = refutation;
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        for (int i = from; !begun && i < from + count; i++) {
            binary |= bytes[i] == 0;
        }
        begun = true;
        for (int i = from; i < from + count; i++) {
            write(bytes[i] & 0xFF);
        }
    }

    @Override
    public void write(int next) {
        if (binary) {
            readBinary(next);
        } else {
            readText(next);
        }
    }

    /** A clause is 'a' or 'd', and then for each literal 2 * variable + sign, seven bits to a byte from the lowest. */
    private void readBinary(int next) {
        if (!inClause) {
            inClause = true;
            deletion = next == 'd';
            return;
        }
        value |= (next & 0x7FL) << Math.min(7 * digits++, 49);
        if (next < 0x80) {
            negative = (value & 1) == 1;
            value >>= 1;
            endNumber();
        }
    }

    private void readText(int next) {
        if (comment || next == 'c') {
            comment = next != '\n';
        } else if (next >= '0' && next <= '9') {
            value = Math.min(10 * value + next - '0', Integer.MAX_VALUE);
            digits++;
        } else if (digits > 0) {
            endNumber();
        } else {
            negative |= next == '-';
            deletion |= next == 'd';
        }
    }

    private void endNumber() {
        if (value >= names.length) {
            unknown = true;
        } else if (value > 0) {
            unknown |= clause.size() > 2 * names.length;
            if (!unknown) {
                clause.addInt(negative ? -names[(int) value] : names[(int) value]);
            }
        } else {
            endClause();
        }
        value = 0;
        digits = 0;
        negative = false;
    }

    private void endClause() {
        if (!unknown && deletion) {
            refutation.delete(clause.toIntArray());
        } else if (!unknown) {
            refutation.add(clause.toIntArray());
        }
        clause.clear();
        inClause = false;
        deletion = false;
        unknown = false;
    }
}
