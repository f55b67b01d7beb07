/** Who a request is from, and whether they may make it. */
@NullMarked
package org.labledger.server.signin;

import org.jspecify.annotations.NullMarked;
