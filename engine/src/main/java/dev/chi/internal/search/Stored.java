package dev.chi.internal.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** How numbers, bytes and colorings lie in a resume state. What is read must have passed a checksum. */
public final class Stored {
    private Stored() {}

    /** Something that has a stored form. */
    public interface Form {
        void writeTo(DataOutputStream out) throws IOException;
    }

    public static byte[] bytes(Form form) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        try {
            form.writeTo(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static DataInputStream reader(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    public static void write(DataOutput out, int[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (int number : numbers) {
            out.writeInt(number);
        }
    }

    public static int[] readNumbers(DataInput in) throws IOException {
        int[] numbers = new int[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readInt();
        }
        return numbers;
    }

    public static void write(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    public static void write(DataOutput out, Coloring coloring) throws IOException {
        write(out, coloring.toArray());
        out.writeUTF(coloring.source());
    }

    public static Coloring readColoring(DataInput in) throws IOException {
        return new Coloring(readNumbers(in), in.readUTF());
    }
}
