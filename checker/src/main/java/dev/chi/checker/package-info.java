/**
 * Checks certificates of lower bounds on chromatic numbers. It uses only the JDK and integers, and trusts nothing in a
 * certificate. Start at {@link dev.chi.checker.CertificateFile}; docs/certificates.md has the format.
 */
@NullMarked
package dev.chi.checker;

import org.jspecify.annotations.NullMarked;
