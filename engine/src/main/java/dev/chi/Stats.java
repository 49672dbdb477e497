package dev.chi;

/**
 * What a solve cost.
 *
 * @param nodes search nodes or states visited, over all threads
 * @param maxDepth the deepest level of the search, the root being 1
 * @param tasks pieces of work that were split off for other threads
 * @param storageWords peak storage in 32-bit words, by formula IV.1 or IV.2 of the thesis
 */
public record Stats(long nodes, int maxDepth, long tasks, long storageWords) {}
