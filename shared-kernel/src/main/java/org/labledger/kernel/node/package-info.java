/** What a process is for, and how its parts report to the operator. */
@NullMarked
package org.labledger.kernel.node;

import org.jspecify.annotations.NullMarked;
