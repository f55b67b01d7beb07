/** The pages for the catalog, the kit, access, retention and integrity. */
@NullMarked
package org.labledger.server.pages.settings;

import org.jspecify.annotations.NullMarked;
