/** The local web page's server. It runs the same analyses as the command line, and holds files in memory alone. */
@NullMarked
package dev.perdure.app.internal.web;

import org.jspecify.annotations.NullMarked;
