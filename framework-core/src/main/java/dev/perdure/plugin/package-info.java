/** What is installed. Ask {@link dev.perdure.plugin.Catalog} for the plugins, and for an extension by its name. */
@NullMarked
package dev.perdure.plugin;

import org.jspecify.annotations.NullMarked;
