/**
 * What the command and the Spark job must spell alike: the fields of a record, and the times and sizes of options. Start
 * from {@link dev.chi.internal.record.RecordFields}.
 */
@NullMarked
package dev.chi.internal.record;

import org.jspecify.annotations.NullMarked;
