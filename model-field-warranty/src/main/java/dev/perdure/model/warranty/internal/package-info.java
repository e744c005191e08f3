/** Field data with several causes of failure, after Bai, Choi and Hwang. Chosen by name; not part of the public API. */
@NullMarked
package dev.perdure.model.warranty.internal;

import org.jspecify.annotations.NullMarked;
