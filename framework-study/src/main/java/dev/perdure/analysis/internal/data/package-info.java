/** What all readers share: which column plays which role, and what its cells mean. */
@NullMarked
package dev.perdure.analysis.internal.data;

import org.jspecify.annotations.NullMarked;
