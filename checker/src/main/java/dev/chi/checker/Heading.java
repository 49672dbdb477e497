package dev.chi.checker;

/**
 * What a certificate claims.
 *
 * @param source the name of the graph's file
 * @param index the graph's place in that file, from 1
 * @param order its number of vertices
 * @param size its number of edges
 * @param edges whether the claim is about coloring its edges
 * @param bound it needs at least this many colors
 */
public record Heading(String source, long index, int order, long size, boolean edges, int bound) {}
