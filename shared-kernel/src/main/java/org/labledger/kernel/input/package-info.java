/** Reading what users send: decoding, strict JSON, limits on text, and refusals that name the cause. */
@NullMarked
package org.labledger.kernel.input;

import org.jspecify.annotations.NullMarked;
