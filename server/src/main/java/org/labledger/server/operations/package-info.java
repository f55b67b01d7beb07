/** What an operator sees and sets: metrics, alarms, logs and proxies. */
@NullMarked
package org.labledger.server.operations;

import org.jspecify.annotations.NullMarked;
