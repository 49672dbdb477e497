package dev.chi.batch;

import java.time.Duration;
import java.util.Optional;

/**
 * A glimpse of the input of a running batch.
 *
 * @param partsDone how many of the generator's parts have ended, in this run or one that it goes on from
 * @param parts how many parts the batch has in all, or 0 without a generator
 * @param timeLeft an estimate, once a part has ended
 * @param awaited whether most workers have nothing to do at this moment, for want of input
 */
public record InputProgress(int partsDone, int parts, Optional<Duration> timeLeft, boolean awaited) {}
