/** What taking causes of failure away would buy. */
@NullMarked
package dev.perdure.internal.redesign;

import org.jspecify.annotations.NullMarked;
