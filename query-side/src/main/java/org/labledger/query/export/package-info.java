/** Exports of the trail: durable jobs, their files, and the mail that announces them. */
@NullMarked
package org.labledger.query.export;

import org.jspecify.annotations.NullMarked;
