/** Internal: where the solvers' logs go. */
@NullMarked
package org.thiele.engine.internal.log;

import org.jspecify.annotations.NullMarked;
