package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Block;
import java.util.zip.CRC32C;

/**
 * The CRC-32C of some records, in a form that can be appended to that of the records before them. So workers compute the
 * checksum of the input, and the writer only joins the pieces.
 *
 * <p>A CRC is a remainder of polynomials over GF(2), so crc(AB) = crc(A) x^|B| + crc(B), with |B| in bits.
 *
 * @param shift x to the power of the records' length in bits; like the CRC, with the constant term in the top bit
 */
record Digest(int crc, int shift) {
    private static final int POLYNOMIAL = 0x82F63B78;
    private static final int ONE = 1 << 31;

    static final Digest NONE = new Digest(0, ONE);

    static Digest of(Block block, int from, int to) {
        CRC32C crc = new CRC32C();
        int shift = ONE;
        int square = ONE >>> 8;
        for (long bytes = block.digest(crc, from, to); bytes > 0; bytes >>= 1) {
            shift = (bytes & 1) == 0 ? shift : multiply(shift, square);
            square = multiply(square, square);
        }
        return new Digest((int) crc.getValue(), shift);
    }

    /** The checksum of these records after those whose checksum is {@code earlier}. */
    long after(long earlier) {
        return Integer.toUnsignedLong(multiply((int) earlier, shift) ^ crc);
    }

    private static int multiply(int a, int b) {
        int product = 0;
        for (int rest = a, term = b; rest != 0; rest <<= 1) {
            product ^= term & (rest >> 31);
            term = (term >>> 1) ^ (POLYNOMIAL & -(term & 1));
        }
        return product;
    }
}
