/** Groups that are fitted alone, and held against one of them. */
@NullMarked
package dev.perdure.internal.versus;

import org.jspecify.annotations.NullMarked;
