/** What every page shares: who is reading, the site, addresses, paging and the way times are written. */
@NullMarked
package org.labledger.server.pages.frame;

import org.jspecify.annotations.NullMarked;
