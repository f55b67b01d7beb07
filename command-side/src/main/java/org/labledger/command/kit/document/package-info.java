/** Kits as people write them: reading and checking JSON or YAML, and drafting one from a run. Plain Java. */
@NullMarked
package org.labledger.command.kit.document;

import org.jspecify.annotations.NullMarked;
