/** What the commands that run a job share: their options, their console and Ctrl-C. Start from {@link dev.chi.cli.run.JobCommand}. */
@NullMarked
package dev.chi.cli.run;

import org.jspecify.annotations.NullMarked;
