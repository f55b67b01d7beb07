/** The settings, read once from the environment. */
@NullMarked
package org.labledger.server.settings;

import org.jspecify.annotations.NullMarked;
