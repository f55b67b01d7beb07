/** The web pages. They read through the same queries as the API, and their forms write through the API itself. */
@NullMarked
package org.labledger.server.pages;

import org.jspecify.annotations.NullMarked;
