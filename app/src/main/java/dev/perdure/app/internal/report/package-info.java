/** What each kind of result looks like, and the page that holds it. Plots use nothing of a model but its API. */
@NullMarked
package dev.perdure.app.internal.report;

import org.jspecify.annotations.NullMarked;
