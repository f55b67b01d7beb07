/** The error codes that every site starts with. */
@NullMarked
package org.labledger.command.catalog.seed;

import org.jspecify.annotations.NullMarked;
