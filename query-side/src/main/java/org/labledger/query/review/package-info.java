/** Who has signed off which part of the trail, and what nobody has. */
@NullMarked
package org.labledger.query.review;

import org.jspecify.annotations.NullMarked;
