package dev.chi.spark;

import java.io.Serializable;

/**
 * A byte range of a file. {@link SplitStream} says which lines belong to it.
 *
 * @param source the file's name in records and messages
 * @param uri the file's qualified Hadoop path
 * @param length the size of the whole file when it was listed
 */
record Split(String source, String uri, long start, long end, long length) implements Serializable {}
