/** Each site's kit: its mixes, targets, controls, limits and rules. */
@NullMarked
package org.labledger.command.kit;

import org.jspecify.annotations.NullMarked;
