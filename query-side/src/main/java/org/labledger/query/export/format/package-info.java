/** The file formats of an export. Each writes all columns, and cuts nothing. */
@NullMarked
package org.labledger.query.export.format;

import org.jspecify.annotations.NullMarked;
