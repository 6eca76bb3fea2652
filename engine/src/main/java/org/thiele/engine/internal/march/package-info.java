/** Internal: the march along the beds. Not part of the API. */
@NullMarked
package org.thiele.engine.internal.march;

import org.jspecify.annotations.NullMarked;
